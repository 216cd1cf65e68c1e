#pragma once

#include "core/events/study/mass_fits.h"

#include <QFutureWatcher>
#include <QTimer>

namespace invmass {

/// Lets the fits lag behind a drag, so that the histograms need not wait for them. For the main thread.
class FitFollower {
public:
    /// `rested` is called when the hand has paused, and asking again may give the present fits.
    explicit FitFollower(const std::function<void()>& rested);

    /// Notes the fits that are shown while nothing is dragged.
    void settle(const MassFits& fits);
    /// The last of those, of the exact masses.
    [[nodiscard]] const std::optional<PeakFit>& settledFit() const { return m_settled; }

    /// Starts fitting the events under their present cuts on another thread, unless that is busy.
    void follow(const std::shared_ptr<EventHistograms>& events, const FitRequest& request, MassKindSet kinds);
    /// The last that were made, of whatever events and window.
    [[nodiscard]] const MassFits& lateFits() const { return m_late; }

private:
    void take(const MassFits& fits);

    QFutureWatcher<MassFits> m_watcher;
    QTimer m_pause;
    std::shared_ptr<EventHistograms> m_events; ///< that are being fitted; null if none are
    std::vector<Cut> m_cuts;                   ///< of that fit
    MassKindSet m_kinds;                       ///< all that were asked for in this drag
    MassFits m_late;
    std::optional<PeakFit> m_settled;
};

} // namespace invmass
