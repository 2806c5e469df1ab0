# For each exercise NAME, the target grader-NAME builds two things in graders/: the Catch2 program
# that judges answers, and the main() of the worker that holds one. ./course compiles the answer
# itself, so that no answer can break this build.
set(support ${PROJECT_SOURCE_DIR}/tests/support)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${support}/grading/*.cpp)
add_library(grading STATIC ${sources})
target_include_directories(grading PUBLIC ${PROJECT_SOURCE_DIR}/exercises)
target_link_libraries(grading PUBLIC test_support)
hullbook_warnings(grading)
hullbook_join(grading ${sources})

add_library(worker STATIC ${support}/worker/worker.cpp ${support}/worker/trace.cpp)
target_include_directories(worker PUBLIC ${PROJECT_SOURCE_DIR}/exercises ${PROJECT_SOURCE_DIR}/tests
                                         ${PROJECT_SOURCE_DIR}/src)
hullbook_warnings(worker)

add_library(core STATIC $<TARGET_OBJECTS:hullbook_core>)

# Sets `library` to core if that defines all that these files can reach, and else to hullbook.
function(choose_library)
    set(library core)
    set(library core PARENT_SCOPE)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
    foreach(file IN LISTS ARGN)
        file(STRINGS ${file} headers REGEX "^#include [\"<](hullbook|support)/")
        list(TRANSFORM headers REPLACE "^#include .([^\">]*).*" "\\1")
        list(FILTER headers EXCLUDE REGEX "^hullbook/(kernel/|planar/(check|locate)[.])")
        if(NOT headers MATCHES "hullbook/")
            list(TRANSFORM headers PREPEND ${PROJECT_SOURCE_DIR}/tests/)
            choose_library(${headers})
        endif()
        if(headers MATCHES "(^|;)hullbook/" OR library STREQUAL hullbook)
            set(library hullbook PARENT_SCOPE)
            return()
        endif()
    endforeach()
endfunction()

# Optimising an exercise's own files takes longer than running them ever does.
function(set_up_exercise_target target)
    target_compile_options(${target} PRIVATE -O0 -ffp-contract=off)
    hullbook_warnings(${target})
endfunction()

# What all graders include, and what all entries include, is compiled once.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
function(precompile name header uses)
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
    target_link_libraries(${name} PRIVATE ${uses})
    target_precompile_headers(${name} PRIVATE <${header}>)
    set_up_exercise_target(${name})
    set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()
precompile(grader_headers support/grading/grading.hpp grading)
precompile(entry_headers support/worker/worker.hpp worker)

# Answers see the kernel's headers, and none of the algorithms.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/hullbook)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src/hullbook/kernel
     ${PROJECT_BINARY_DIR}/include/hullbook/kernel SYMBOLIC)

separate_arguments(answer_flags UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
list(APPEND answer_flags
     -std=c++20 -O0 -g1 -Wall -Wextra -Wno-unused-parameter -fdiagnostics-color=never
     -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
     -fno-omit-frame-pointer -ffp-contract=off
     -D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST
     -Dmain=students_own_main  # so that a main() written for experiments does no harm
)

# ./course grade compiles in a sandbox, with include folders of its own. It reads the rest here.
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/toolchain.txt CONTENT "\
compiler=${CMAKE_CXX_COMPILER}
nm=${CMAKE_NM}
flags=${answer_flags}
worker=$<TARGET_FILE:worker>
library=$<TARGET_FILE:hullbook>
kernel=$<FILTER:$<TARGET_OBJECTS:hullbook_core>,INCLUDE,/(kernel/|unity_kernel_)[^/]*$>
")
list(APPEND answer_flags -I${PROJECT_SOURCE_DIR}/exercises -I${PROJECT_BINARY_DIR}/include)

# Precompiling what every answer includes halves the time to compile one.
set(prelude ${PROJECT_BINARY_DIR}/prelude.hpp)
file(CONFIGURE OUTPUT ${prelude} CONTENT "#include \"exercise.hpp\"\n")
add_custom_command(OUTPUT ${prelude}.gch DEPFILE ${prelude}.d VERBATIM
    COMMAND ${CMAKE_CXX_COMPILER} ${answer_flags} -MD -MF ${prelude}.d
            -x c++-header ${prelude} -o ${prelude}.gch)
add_custom_target(prelude DEPENDS ${prelude}.gch)

# The command that compiles an answer, one word a line. ./course fills in the words in braces.
# The answer comes first, so that its checked copies of templates are the ones that get linked.
set(command ${CMAKE_CXX_COMPILER} ${answer_flags} -include ${prelude} -I{folder} {source} {entry}
            $<TARGET_FILE:worker> {library} ${hullbook_fixed_address} -o worker)
list(JOIN command "\n" command)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/compile-answer.txt CONTENT "${command}\n")

find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*/tests.cpp)
foreach(test IN LISTS tests)
    cmake_path(GET test PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    string(REPLACE "-" "_" function ${name})

    set(entry ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/entry.cpp)
    if(NOT EXISTS ${entry})
        set(entry ${support}/worker/entry.cpp)
    endif()
    file(GLOB headers ${folder}/*.hpp)
    choose_library(${CMAKE_CURRENT_SOURCE_DIR}/${test} ${entry} ${headers})
    file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/graders/library-${name}.txt
         CONTENT $<TARGET_FILE:${library}>)

    add_library(entry-${name} STATIC ${entry})
    target_compile_definitions(entry-${name} PRIVATE TASK_FUNCTION=${function})
    target_link_libraries(entry-${name} PRIVATE worker)
    target_precompile_headers(entry-${name} REUSE_FROM entry_headers)
    add_executable(grader-${name} ${test})
    target_link_libraries(grader-${name} PRIVATE grading test_support ${library})
    target_precompile_headers(grader-${name} REUSE_FROM grader_headers)
    add_dependencies(grader-${name} entry-${name} worker prelude)
    foreach(target entry-${name} grader-${name})
        target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/exercises/${folder})
        set_up_exercise_target(${target})
        set_target_properties(${target} PROPERTIES
            ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/graders
            RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/graders)
    endforeach()

    if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/prove.py)
        continue()  # A handout has neither the proof nor the answers that it needs.
    endif()
    if(name STREQUAL my-hull)
        continue()  # The final project is no exercise. course/test_race tests it.
    endif()
    add_test(NAME exercise/${name}
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/prove.py ${name})
    set_tests_properties(exercise/${name} PROPERTIES
        ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/src;HULLBOOK_GRADERS=${PROJECT_BINARY_DIR}")
endforeach()

file(GLOB own_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM own_tests REPLACE "_test.cpp" "")
foreach(name IN LISTS own_tests)
    add_executable(test_${name} ${name}_test.cpp)
    target_link_libraries(test_${name} PRIVATE grading test_support core)
    set_up_exercise_target(test_${name})
    add_test(NAME grading/${name} COMMAND test_${name})
endforeach()

file(GLOB suites CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/course/test_*.py)
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    add_test(NAME course/${name} COMMAND Python3::Interpreter -m unittest ${name}
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tests/course)
    set_tests_properties(course/${name} PROPERTIES
        ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/src;HULLBOOK_GRADERS=${PROJECT_BINARY_DIR}")
endforeach()
