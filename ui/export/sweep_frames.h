#pragma once

#include "ui/export/figure_export.h"
#include "ui/scene/parameters.h"

namespace invmass {

/// Widens the axes that `context` remembers until they hold the whole of a slider's sweep, and freezes them.
void holdAxesFor(const QString& view, const Scene& scene, const Parameter& parameter, const Scale& range,
                 FigureContext& context);

/// Sets them afresh to hold the scene, its answer and the whole of its main slider.
void holdLessonAxes(const Scene& scene, FigureContext& context);

/// For a cut that has no range of the user's, how far the context's events let it go.
std::optional<Range> rangeFromEvents(const Scene& scene, const QString& slider, const FigureContext& context);

/// The sweep that the scene keeps for this slider, or else one over what Play covers. A cut's goes only as
/// far as the context's events do. Throws InputError if there is no such slider.
FrameSweep sweepOf(const Scene& scene, const QString& slider, const FigureContext& context);

/// The pictures of a sweep, in which only the curves and the slider move.
class SweepFrames {
public:
    /// Looks at up to `probes` of the frames to find axes that hold them all. Throws InputError if the
    /// slider cannot reach both ends.
    SweepFrames(ExportJob job, FrameSweep sweep, int probes);

    [[nodiscard]] int count() const { return m_sweep.frames; }
    /// Valid until the next call.
    const Picture& picture(int frame);

private:
    [[nodiscard]] double valueAt(int frame) const;
    [[nodiscard]] Scene sceneAt(int frame) const;
    [[nodiscard]] Figure figureAt(int frame) const;

    ExportJob m_job;
    FrameSweep m_sweep;
    Parameter m_parameter;
    QSizeF m_size;
    std::unique_ptr<Picture> m_picture;
};

/// Up to `most` of so many frames, evenly spread from the first to the last.
std::vector<int> someFrames(int frames, int most);

} // namespace invmass
