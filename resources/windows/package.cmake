enable_language(RC)
configure_file(${CMAKE_CURRENT_LIST_DIR}/invmass.rc.in invmass.rc @ONLY)
foreach(program invmass invmass_launcher)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/invmass.rc)
    target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
endforeach()

install(TARGETS invmass invmass_launcher DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt)
