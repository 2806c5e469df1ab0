# All of the program that ./course race runs, but for the student's own hull. ./course compiles
# that itself, with the flags of this build, so that no answer can break it.
set(support ${PROJECT_SOURCE_DIR}/tests/support)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(racer STATIC ${sources} ${support}/samples.cpp ${support}/grading/inputs/ties.cpp)
target_include_directories(racer PRIVATE ${PROJECT_SOURCE_DIR}/tests ${PROJECT_SOURCE_DIR}/exercises)
target_link_libraries(racer PRIVATE hullbook)
hullbook_warnings(racer)
hullbook_join(racer ${sources})

# The answer sees the kernel's headers, and none of the algorithms.
set(include ${CMAKE_CURRENT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${include}/hullbook)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src/hullbook/kernel ${include}/hullbook/kernel SYMBOLIC)

string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}} -std=c++20")
set(libraries $<TARGET_FILE:racer> $<TARGET_FILE:hullbook>)
if(HULLBOOK_HIGHWAY AND TARGET hwy::hwy_contrib)
    list(APPEND libraries $<TARGET_FILE:hwy::hwy_contrib> $<TARGET_FILE:hwy::hwy>
         -Wl,-rpath,$<TARGET_FILE_DIR:hwy::hwy>)
endif()
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/racer.txt CONTENT "\
compiler=${CMAKE_CXX_COMPILER}
nm=${CMAKE_NM}
flags=${flags}
include=${include}
libraries=${libraries}
library=$<TARGET_FILE:hullbook>
kernel=$<FILTER:$<TARGET_OBJECTS:hullbook_core>,INCLUDE,/(kernel/|unity_kernel_)[^/]*$>
")
