// Sets name the same picture differently, and programs name the action rather than the picture.
// Each line is a group of words that find one another, the likeliest first. A word may be in several.
const GROUPS = `
trash delete remove bin erase discard rubbish garbage del
minus subtract remove decrease
plus add new create insert increase append
x close dismiss cancel cross abort
check checkmark tick done ok apply accept confirm yes
pencil edit modify rename write pen
save floppy diskette
search find magnifier lookup
settings gear cog preferences options configure config prefs setup
sliders tune adjustments options properties
wrench tool build spanner
scissors cut
paste clipboard
copy duplicate clone
undo revert
refresh reload sync update
house home
file document draft doc page
folder directory dir
printer print
power quit exit shutdown logout
help question faq
info information about
warning alert caution
error failure fail
lightbulb bulb tip hint idea
image photo picture bitmap img
eye visibility show view visible preview
eye-off visibility-off hide hidden invisible
lock secure protect locked
lock-open unlock unlocked
user person account profile
users people group team
mail email envelope
message chat comment
bell notification alarm
play run start execute resume
stop halt abort
bug debug
terminal console shell prompt
code script source
download import fetch
upload export publish
link chain url hyperlink
paperclip attach attachment
star favorite favourite
heart favorite favourite like
tag label
clock time schedule history recent
calendar date event
globe world web internet language
map-pin location place marker
chart graph plot statistics
table grid spreadsheet
database db storage
hard-drive disk drive harddisk
cpu chip processor
plug connect connection plugin
puzzle plugin extension addon
funnel filter
sort order
layers stack layer
palette color colour theme
brush paint
pipette eyedropper colorize picker
ruler measure dimension straighten
move drag pan
pointer cursor select
maximize fullscreen expand enlarge
minimize collapse shrink
flip mirror
rotate turn
swap exchange replace switch
arrow-left back previous prev
arrow-right forward next
menu hamburger
ellipsis more dots
volume speaker sound audio
microphone mic
video movie film
music song
phone call telephone
monitor desktop display screen
keyboard shortcut hotkey
key password
shield security
cart basket shop
package box archive zip
book manual documentation docs
library books lib
text font type typography
center centre
square rectangle rect
circle ellipse oval
zap bolt lightning flash
sun light day
moon dark night
wand magic wizard auto
eraser rubber clear
broom clean sweep clear
`;

let byWord: Map<string, string[]> | undefined;

/** The other words for a word, the likeliest first. Some are two words, joined by a hyphen. */
export function synonymsOf(word: string): readonly string[] {
  if (!byWord) {
    byWord = new Map();
    for (const group of GROUPS.trim().split('\n')) {
      const words = group.split(' ');
      for (const one of words)
        byWord.set(one, [...new Set([...(byWord.get(one) ?? []), ...words])]);
    }
  }
  return byWord.get(word)?.filter((other) => other !== word) ?? [];
}
