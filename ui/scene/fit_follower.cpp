#include "ui/scene/fit_follower.h"

#include <QtConcurrentRun>

namespace invmass {

FitFollower::FitFollower(const std::function<void()>& rested) {
    // Longer than between two moves of a slow hand, or the curve would flicker from late to present and back.
    constexpr int pauseMs = 120;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMs);
    QObject::connect(&m_pause, &QTimer::timeout, rested);
    QObject::connect(&m_watcher, &QFutureWatcherBase::finished, [this, rested] {
        const MassFits fits = m_watcher.result();
        const std::shared_ptr<EventHistograms> events = std::exchange(m_events, nullptr);
        if (m_kinds.none())
            return;
        take(fits);
        for (int kind = 0; kind < massKinds && events->cuts() == m_cuts; ++kind) {
            if (const auto& fit = fits.at(kind))
                events->keepFit(kind, *fit);
        }
        if (!m_pause.isActive())
            rested();
    });
}

void FitFollower::take(const MassFits& fits) {
    for (int kind = 0; kind < massKinds; ++kind) {
        if (fits.at(kind))
            m_late.at(kind) = fits.at(kind);
    }
}

void FitFollower::settle(const MassFits& fits) {
    take(fits);
    m_settled = m_late.front();
    m_kinds.reset();
    m_pause.stop();
}

void FitFollower::follow(const std::shared_ptr<EventHistograms>& events, const FitRequest& request,
                         MassKindSet kinds) {
    m_kinds |= kinds;
    m_pause.start();
    if (m_events)
        return;
    m_events = events;
    m_cuts = events->cuts();
    std::map<int, std::vector<double>> masses;
    for (int kind = 0; kind < massKinds; ++kind) {
        if (m_kinds[kind])
            masses[kind] = events->massesToFit(kind, request.window);
    }
    m_watcher.setFuture(QtConcurrent::run([masses = std::move(masses), request] {
        MassFits fits;
        for (const auto& [kind, ofKind] : masses)
            fits.at(kind) = fitPeakWithinData(ofKind, request);
        return fits;
    }));
}

} // namespace invmass
