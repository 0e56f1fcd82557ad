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

include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.21)
  message(FATAL_ERROR "Artstack.cmake needs CMake 3.21 or later, to follow a theme's files.")
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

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
  set(command ${artstack} export "${theme}" --out "${out}" --depfile "${stamp}.d")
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
  execute_process(COMMAND ${command} --json WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    RESULT_VARIABLE status OUTPUT_VARIABLE result ERROR_VARIABLE said)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "Artstack could not export ${theme} (${status}):\n${said}")
  endif()
  string(JSON files GET "${result}" files)
  string(REGEX MATCHALL "\"[A-Za-z0-9_]+\\.(cpp|h)\"" code "${files}")
  list(TRANSFORM code REPLACE "\"" "")
  list(TRANSFORM code PREPEND "${out}/")

  # The export leaves a file alone if it has not changed, so only new art is compiled again.
  add_custom_command(OUTPUT "${stamp}"
    BYPRODUCTS ${code}
    COMMAND ${command}
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPFILE "${stamp}.d"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Exporting ${target} with Artstack"
    VERBATIM)
  add_custom_target(${target}_export ALL DEPENDS "${stamp}")

  add_library(${target} INTERFACE)
  add_dependencies(${target} ${target}_export)
  if(code)
    target_sources(${target} INTERFACE ${code})
    target_include_directories(${target} INTERFACE "${out}")
    target_compile_features(${target} INTERFACE cxx_std_11)
  endif()
endfunction()

cmake_policy(POP)
