#include "app/commands.h"
#include "app/output.h"
#include "app/picture_options.h"
#include "core/errors.h"
#include "ui/figures/views.h"
#include "ui/scene/event_file.h"

namespace invmass {

void runPlot(const QStringList& arguments) {
    CommandLine line("invmass plot [SCENE OPTIONS] [--view NAME] [OPTIONS] -o FILE",
                     "Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views are "
                     "overview, mass-eta,\n"
                     "mass-m-over-e, terms-eta, terms-m-over-e, validity, sources, rapidity, multiplicity, "
                     "boost, geometry\n"
                     "and events; the manual lists their parts.",
                     "invmass plot --lesson slopes --view terms-m-over-e --size 86x65mm -o slopes.pdf");
    line.addSceneOptions();
    line.add({"view"}, "what to draw (default: the scene's own view, or else overview)", "NAME");
    line.add({"published"}, "add the (m/E)^4 term as published");
    addPictureOptions(line);
    line.add({"o", "output"}, "the file to write", "FILE");
    if (!line.parse(arguments))
        return;
    if (!line.has("output"))
        throw InputError("-o FILE is missing; give a file that ends in .png, .pdf, .svg or .csv");
    ExportJob job = pictureJob(line);
    job.scene = line.origin().start;
    if (line.has("view"))
        job.scene.view = viewNames().at(line.choice("view", viewNames(), 0));
    job.view = job.scene.view;
    job.scene.published = job.scene.published || line.has("published");
    refuseToOverwrite(line.text("scene"), line.text("output"));
    if (const auto& file = job.scene.eventFile; file && tabOf(job.view) == "events") {
        refuseToOverwrite(file->path, line.text("output"));
        job.context.events = studyTable(readTableOf(*file), *file);
        if (!job.context.events)
            throw InputError(
                file->path.toStdString() +
                " does not tell which particles it holds; name them in the scene's event_file.species");
    }
    exportHeadless(job, line.text("output"));
    line.saveSceneIfAsked(job.scene);
}

} // namespace invmass
