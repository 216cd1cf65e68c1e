file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(invmass ${sources})
target_link_libraries(invmass PRIVATE invmass_ui)
set_target_properties(invmass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
