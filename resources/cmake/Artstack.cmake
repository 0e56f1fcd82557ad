# Exports an Artstack theme as part of a CMake build, and again whenever its art changes.
#
#     include(cmake/Artstack.cmake)
#     artstack_add_art(DemoArt THEME art OPTIONS --name Demo --embed lean)
#     target_link_libraries(your_app PRIVATE DemoArt)
#
# artstack_add_art(<target> THEME <folder> [FORMAT <format> | PRESET <title>] [OUT <folder>]
#                  [OPTIONS <flag of artstack export>...])
#
# FORMAT is wx-cpp unless given. OUT is <target> in the build folder unless given. Linking <target>
# compiles any C++ that was exported, and puts its folder on the include path.
#
# Artstack is looked for in node_modules and on the PATH. Set ARTSTACK_COMMAND to run it another way,
# such as "npx;artstack".

if(CMAKE_VERSION VERSION_LESS 3.19)
  message(FATAL_ERROR "Artstack.cmake needs CMake 3.19 or later.")
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.19)

# Runs the export, and sets `result` to its JSON. The stamp has the time at which it began.
function(_artstack_export command folder stamp)
  file(REMOVE "${stamp}")
  file(TOUCH "${stamp}.begun")
  execute_process(COMMAND ${command} --json --list-inputs "${stamp}.inputs" WORKING_DIRECTORY "${folder}"
    RESULT_VARIABLE status OUTPUT_VARIABLE result ERROR_VARIABLE said)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "Artstack could not export (${status}):\n${said}")
  endif()
  string(REGEX MATCHALL "warning: [^\n]*" warnings "${said}")
  foreach(warning IN LISTS warnings)
    message(STATUS "Artstack ${warning}")
  endforeach()
  file(RENAME "${stamp}.begun" "${stamp}")
  set(result "${result}" PARENT_SCOPE)
endfunction()

# Each build runs this. CMake's own DEPFILE will not do: it never forgets a deleted file, and misreads
# some names.
function(_artstack_export_if_changed command folder stamp outputs)
  set(inputs "${stamp}")
  if(EXISTS "${stamp}.inputs")
    file(STRINGS "${stamp}.inputs" inputs ENCODING UTF-8)
  endif()
  foreach(output IN LISTS outputs)
    if(NOT EXISTS "${output}")
      set(inputs "${output}")
    endif()
  endforeach()
  foreach(input IN LISTS inputs)
    # This is also true if either is missing.
    if("${input}" IS_NEWER_THAN "${stamp}")
      message(STATUS "Exporting with Artstack, because of ${input}")
      _artstack_export("${command}" "${folder}" "${stamp}")
      return()
    endif()
  endforeach()
endfunction()

function(artstack_add_art target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "THEME;FORMAT;PRESET;OUT" "OPTIONS")
  if(NOT DEFINED arg_THEME OR DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Expected artstack_add_art(<target> THEME <folder> [FORMAT <format> | PRESET <title>] [OUT <folder>] [OPTIONS ...])")
  endif()

  set(artstack ${ARTSTACK_COMMAND})
  if(NOT artstack)
    find_program(ARTSTACK_EXECUTABLE NAMES artstack.cmd artstack
      HINTS "${CMAKE_CURRENT_SOURCE_DIR}/node_modules/.bin" "${CMAKE_SOURCE_DIR}/node_modules/.bin")
    if(NOT ARTSTACK_EXECUTABLE)
      message(FATAL_ERROR "Artstack was not found. Install it, or set ARTSTACK_COMMAND.")
    endif()
    set(artstack "${ARTSTACK_EXECUTABLE}")
  endif()

  if(NOT DEFINED arg_OUT)
    set(arg_OUT "${target}")
  endif()
  get_filename_component(theme "${arg_THEME}" ABSOLUTE)
  get_filename_component(out "${arg_OUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${target}.exported")
  set(command ${artstack} export "${theme}" --out "${out}")
  if(DEFINED arg_PRESET)
    list(APPEND command --preset "${arg_PRESET}")
  elseif(NOT DEFINED arg_FORMAT)
    set(arg_FORMAT wx-cpp)
  endif()
  if(DEFINED arg_FORMAT)
    list(APPEND command --format "${arg_FORMAT}")
  endif()
  list(APPEND command ${arg_OPTIONS})

  # The first export is made now: only Artstack knows what its files are called.
  _artstack_export("${command}" "${CMAKE_CURRENT_SOURCE_DIR}" "${stamp}")
  string(JSON files GET "${result}" files)
  string(REGEX MATCHALL "\"[A-Za-z0-9_]+\\.(cpp|h)\"" code "${files}")
  list(TRANSFORM code REPLACE "\"" "")
  list(TRANSFORM code PREPEND "${out}/")

  # The export leaves a file alone if it has not changed, so only new art is compiled again.
  set(outputs "${out}" ${code})
  file(WRITE "${stamp}.cmake" "include([==[${CMAKE_CURRENT_FUNCTION_LIST_FILE}]==])
_artstack_export_if_changed([==[${command}]==] [==[${CMAKE_CURRENT_SOURCE_DIR}]==] [==[${stamp}]==] [==[${outputs}]==])
")
  add_custom_target(${target}_export ALL COMMAND "${CMAKE_COMMAND}" -P "${stamp}.cmake"
    BYPRODUCTS ${code} COMMENT "Looking for changes to ${target}" VERBATIM)

  add_library(${target} INTERFACE)
  add_dependencies(${target} ${target}_export)
  if(code)
    target_sources(${target} INTERFACE ${code})
    target_include_directories(${target} INTERFACE "${out}")
    target_compile_features(${target} INTERFACE cxx_std_11)
  endif()
endfunction()

cmake_policy(POP)
