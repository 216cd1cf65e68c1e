#include "ui/export/sweep_export.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/figures/views.h"

#include <QDir>
#include <QTemporaryDir>

namespace invmass {

void holdAxesFor(const QString& view, const Scene& scene, const Parameter& parameter, const Scale& range,
                 FigureContext& context) {
    constexpr int probes = 17;
    FigureContext rough = context;
    rough.pixels = 50;
    rough.quick = true;
    rough.axes.setMode(AxisMemory::Mode::Surveying);
    for (int i = 0; i < probes; ++i)
        buildFigure(view, sweptScene(scene, parameter, range, i / (probes - 1.0)), rough);
    context.axes = rough.axes;
    context.axes.setMode(AxisMemory::Mode::Frozen);
}

QStringList framePaths(const QString& path, int frames) {
    const QFileInfo target(path);
    QStringList paths;
    for (int frame = 1; frame <= frames; ++frame)
        paths << target.dir().filePath(target.completeBaseName() + '-' +
                                       QString::number(frame).rightJustified(frames < 1000 ? 3 : 4, '0') +
                                       '.' + target.suffix());
    return paths;
}

void exportSweep(ExportJob job, const FrameSweep& sweep, const QString& path,
                 const std::function<bool(int)>& progress) {
    const Format format = formatOf(path);
    if (format != Format::Png && format != Format::Pdf)
        throw InputError("a sweep is written as .png frames or as one .pdf");
    job.picture.page.check();
    const Scene start = job.scene;
    const Parameter parameter = parameterOf(start, sweep.slider);
    holdAxesFor(job.view, start, parameter, sweep.range, job.context);
    const auto eachFrame = [&](const std::function<void(int, const Figure&)>& write) {
        for (int frame = 0; frame < sweep.frames; ++frame) {
            job.scene = sweptScene(start, parameter, sweep.range, frame / (sweep.frames - 1.0));
            write(frame, job.figure());
            if (!progress(frame + 1))
                throw Cancelled();
        }
    };
    if (format == Format::Pdf) {
        writeFile(path, [&](QIODevice& device) {
            PdfPages pages(device, job.picture, start.title);
            eachFrame([&](int, const Figure& figure) { pages.add(figure); });
        });
        return;
    }
    const QTemporaryDir drafts(QFileInfo(path).dir().filePath(".invmass-frames-XXXXXX"));
    if (!drafts.isValid())
        throw FileError(tr("cannot write in %1: %2")
                            .arg(QDir::toNativeSeparators(QFileInfo(path).path()), drafts.errorString())
                            .toStdString());
    const auto draft = [&](int frame) { return drafts.filePath(QString::number(frame)); };
    eachFrame([&](int frame, const Figure& figure) {
        writeFile(draft(frame), [&](QIODevice& device) { writePng(figure, job.picture, device); });
    });
    const QStringList paths = framePaths(path, sweep.frames);
    std::for_each(paths.begin(), paths.end(), checkWritable);
    for (int frame = 0; frame < sweep.frames; ++frame) {
        // Written anew, since on Windows a file moved out of a temporary folder stays private. The draft
        // goes first, which makes room on the disk.
        const QByteArray bytes = readFileStart(draft(frame), QFileInfo(draft(frame)).size());
        QFile::remove(draft(frame));
        writeFile(paths[frame], bytes);
    }
}

} // namespace invmass
