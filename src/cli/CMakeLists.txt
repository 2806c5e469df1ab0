find_package(CLI11 2 REQUIRED)
find_package(fmt REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(hullbook_cli ${sources})
hullbook_warnings(hullbook_cli)
hullbook_join(hullbook_cli ${sources})
set_target_properties(hullbook_cli PROPERTIES OUTPUT_NAME hullbook
                                              RUNTIME_OUTPUT_DIRECTORY ${HULLBOOK_BIN_DIR})
target_compile_definitions(hullbook_cli PRIVATE HULLBOOK_VERSION="${PROJECT_VERSION}")
target_link_libraries(hullbook_cli PRIVATE hullbook::hullbook hullbook_io CLI11::CLI11 fmt::fmt)
install(TARGETS hullbook_cli OPTIONAL)
