file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(invmass ${sources})
target_link_libraries(invmass PRIVATE invmass_ui)
optimise_lightly(invmass -Og)
set_target_properties(invmass PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(WIN32)
    add_executable(invmass_launcher WIN32 windows/launcher.cpp)
    target_link_libraries(invmass_launcher PRIVATE invmass_options)
    target_link_options(invmass_launcher PRIVATE $<$<BOOL:${MINGW}>:-municode>)
    set_target_properties(invmass_launcher PROPERTIES OUTPUT_NAME "Invariant Mass Explorer"
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    add_dependencies(invmass invmass_launcher)
    # The macros of <windows.h> must not reach the other files of a batch.
    set_source_files_properties(terminal.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
