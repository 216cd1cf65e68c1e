# Two libraries, each compiled as one batch: what makes and draws the figures, and the window around them.
file(GLOB_RECURSE figure_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE window_headers CONFIGURE_DEPENDS *.h)
set(window_sources ${figure_sources})
set(window_folders "/ui/(model|controls|dialogs|plots|events|window)/[^/]+$")
list(FILTER figure_sources EXCLUDE REGEX ${window_folders})
list(FILTER window_sources INCLUDE REGEX ${window_folders})
list(FILTER window_headers INCLUDE REGEX ${window_folders})

add_library(invmass_figures STATIC ${figure_sources})
target_compile_definitions(invmass_figures PUBLIC INVMASS_VERSION="${PROJECT_VERSION}")
include(qcustomplot.cmake)
target_link_libraries(invmass_figures PUBLIC invmass_core Qt6::Widgets PRIVATE Qt6::Concurrent GIF::GIF
                      ${qcustomplot_target})
optimise_lightly(invmass_figures -O1)

# AUTOMOC would have moc read all of Qt's and Eigen's headers again for each class.
qt_wrap_cpp(meta_objects ${window_headers} OPTIONS --no-notes)
add_library(invmass_ui STATIC ${window_sources} ${meta_objects})
target_link_libraries(invmass_ui PUBLIC invmass_figures PRIVATE Qt6::Concurrent)
optimise_lightly(invmass_ui -Og)
set_target_properties(invmass_figures invmass_ui PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

set(resource_dir ${PROJECT_SOURCE_DIR}/resources)
file(GLOB built_in CONFIGURE_DEPENDS ${resource_dir}/lessons/*.json ${resource_dir}/problems/*.json
     ${resource_dir}/help/*.html ${resource_dir}/*.png
     ${resource_dir}/page/*.js ${resource_dir}/page/*.css ${resource_dir}/example/*.json ${resource_dir}/example/*.csv)
qt_add_resources(invmass_ui built_in PREFIX / BASE ${resource_dir} FILES ${built_in})
include(languages.cmake)
include(borrowed_files.cmake)
