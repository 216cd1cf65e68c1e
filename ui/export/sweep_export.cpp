#include "ui/export/sweep_export.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/export/gif_writer.h"

#include <QDir>
#include <QTemporaryDir>

namespace invmass {
namespace {

using FrameProgress = std::function<bool(int)>;

void reportFrames(const FrameProgress& progress, int done) {
    if (!progress(done))
        throw Cancelled();
}

void writeGif(SweepFrames& frames, QIODevice& device, QSize size, const FrameProgress& progress) {
    GifPalette palette;
    for (const int frame : someFrames(frames.count(), 5)) {
        palette.count(frames.picture(frame).image());
        reportFrames(progress, 0);
    }
    // In hundredths of a second: about four seconds in all. Players slow down what is much faster.
    const int delay = std::clamp(400 / frames.count(), 3, 100);
    constexpr int restAtEnds = 60;
    GifWriter gif(device, size, palette.colors());
    for (int frame = 0; frame < frames.count(); ++frame) {
        const bool isEnd = frame == 0 || frame == frames.count() - 1;
        gif.add(frames.picture(frame).image(), isEnd ? std::max(delay, restAtEnds) : delay);
        reportFrames(progress, frame + 1);
    }
    gif.finish();
}

void writePngFrames(SweepFrames& frames, const QString& path, const FrameProgress& progress) {
    const QStringList paths = framePaths(path, frames.count());
    std::for_each(paths.begin(), paths.end(), checkWritable);
    const QTemporaryDir drafts(QFileInfo(path).dir().filePath(".invmass-frames-XXXXXX"));
    if (!drafts.isValid())
        throw FileError(tr("cannot write in %1: %2")
                            .arg(QDir::toNativeSeparators(QFileInfo(path).path()), drafts.errorString())
                            .toStdString());
    const auto draft = [&](int frame) { return drafts.filePath(QFileInfo(paths[frame]).fileName()); };
    for (int frame = 0; frame < frames.count(); ++frame) {
        writeFile(draft(frame), frames.picture(frame).png());
        reportFrames(progress, frame + 1);
    }
    for (int frame = 0; frame < frames.count(); ++frame) {
        // Written anew, since on Windows a file moved out of a temporary folder stays private. The draft
        // goes first, which makes room on the disk.
        const QByteArray bytes = readFileStart(draft(frame), QFileInfo(draft(frame)).size());
        QFile::remove(draft(frame));
        writeFile(paths[frame], bytes);
    }
}

} // namespace

QStringList sweepEndings() {
    return {"gif", "png", "pdf"};
}

SweepFormat sweepFormatOf(const QString& path) {
    const auto index = sweepEndings().indexOf(QFileInfo(path).suffix().toLower());
    if (index < 0)
        throw InputError(
            tr("%1 cannot hold an animation; use .gif, .pdf for a page a step, or .png for numbered frames")
                .arg(qString(inQuotes(QFileInfo(path).fileName().toStdString())))
                .toStdString());
    return static_cast<SweepFormat>(index);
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

QStringList sweepFiles(const QString& path, int frames) {
    return sweepFormatOf(path) == SweepFormat::Png ? framePaths(path, frames) : QStringList{path};
}

QString exportSweep(ExportJob job, const FrameSweep& sweep, const QString& path,
                    const FrameProgress& progress) {
    constexpr int probes = 101;
    const SweepFormat format = sweepFormatOf(path);
    const Canvas canvas = job.scene.figure.canvas;
    checkCanvas(canvas, QFileInfo(path).suffix());
    if (format == SweepFormat::Gif)
        job.scene.figure.transparent = false;
    SweepFrames frames(std::move(job), sweep, probes);
    if (format == SweepFormat::Gif) {
        writeFile(path, [&](QIODevice& device) { writeGif(frames, device, canvas.pixels(), progress); });
    } else if (format == SweepFormat::Png) {
        writePngFrames(frames, path, progress);
    } else {
        writeFile(path, [&](QIODevice& device) {
            PdfPages pages(device, canvas, frames.picture(0).figure().title);
            for (int frame = 0; frame < frames.count(); ++frame) {
                pages.add(frames.picture(frame));
                reportFrames(progress, frame + 1);
            }
        });
    }
    return frames.picture(0).warning();
}

} // namespace invmass
