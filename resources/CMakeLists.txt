set(app_id org.invmass.InvariantMassExplorer)

if(WIN32)
    include(windows/package.cmake)
elseif(APPLE)
    include(macos/package.cmake)
else()
    include(desktop/package.cmake)
endif()
