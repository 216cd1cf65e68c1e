#include "app/picture_options.h"

#include "app/application.h"

namespace invmass {

void addPictureOptions(CommandLine& line) {
    line.add({"size"}, "WxH in px, mm or in (default 1600x1000)", "SIZE");
    line.add({"dpi"}, "pixels to the inch (default 300)", "N");
    line.add({"caption"}, "add a caption with the values");
    line.add({"transparent"}, "leave out the background");
    line.add({"dark"}, "use the dark colours");
}

ExportJob pictureJob(const CommandLine& line) {
    ExportJob job;
    job.picture = {parsePage(line.text("size", "1600x1000"), parseDpi(line.text("dpi", "300"))),
                   line.has("dark") ? Theme::Dark : Theme::Light, line.has("transparent")};
    job.caption = line.has("caption");
    return job;
}

void exportHeadless(const ExportJob& job, const QString& path) {
    const auto application = formatOf(path) == Format::Csv ? nullptr : startApplication(Display::None);
    exportFigure(job, path);
}

} // namespace invmass
