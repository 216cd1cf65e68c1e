include(GNUInstallDirs)

install(TARGETS invmass)
install(FILES desktop/${app_id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES desktop/${app_id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES invmass.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${app_id}.svg)
install(FILES invmass.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps RENAME ${app_id}.png)

if(INVMASS_DEBIAN)
    include(debian/package.cmake)
else()
    install(FILES invmass.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
