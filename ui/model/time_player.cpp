#include "ui/model/time_player.h"

#include "ui/figures/collision/flight.h"
#include "ui/figures/views.h"

namespace invmass {
namespace {

constexpr double millisecondsPerUnit = 2000;
/// The picture rests for so long at the start and at the end, in units of its time.
constexpr double restAtStart = 0.15;
constexpr double restAtEnd = 0.5;

} // namespace

TimePlayer::TimePlayer(Document& document) : m_document(document) {
    m_run.setLoopCount(-1);
    connect(&m_run, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double time = std::round(1000 * std::clamp(value.toDouble(), m_first, 1.0)) / 1000 + 0.0;
        // An end before the meeting is reached on the second run, so that what comes out has been seen.
        if (m_end && std::pair(m_run.currentLoop(), time) >= std::pair(*m_end < 0 ? 1 : 0, *m_end))
            skipToEnd();
        if (isRunning() && std::exchange(m_time, time) != time)
            m_document.runTime(time);
    });
    connect(&document, &Document::replaced, this, &TimePlayer::stop);
    connect(&document, &Document::changed, this, [this] {
        const ViewSettings& view = m_document.scene().view;
        if (isRunning() && (view.time != m_time || !showsCollision(view.name)))
            stop();
        else if (isRunning() && m_first != firstTime())
            follow();
    });
}

/// Before time 0 there is nothing to see of free particles.
double TimePlayer::firstTime() const {
    return incomingBodies(m_document.scene().physics).empty() ? 0 : -1;
}

/// Goes on from the present time, or from the first if that is the last.
void TimePlayer::follow() {
    m_run.stop();
    m_first = firstTime();
    const double now = m_time = m_document.scene().view.time;
    const double from = m_first - restAtStart;
    const double to = 1 + restAtEnd;
    m_run.setStartValue(from);
    m_run.setEndValue(to);
    m_run.setDuration(qRound((to - from) * millisecondsPerUnit));
    const QSignalBlocker quiet(m_run);
    m_run.start();
    m_run.setCurrentTime(now > m_first && now < 1 ? qRound((now - from) * millisecondsPerUnit) : 0);
}

void TimePlayer::toggle() {
    if (isRunning()) {
        stop();
        emit m_document.changed(); // for all that did not follow each frame
        return;
    }
    follow();
    emit startedOrStopped();
}

void TimePlayer::playOnce(double end) {
    stop();
    m_document.runTime(firstTime());
    toggle();
    m_end = end;
}

void TimePlayer::skipToEnd() {
    if (const std::optional<double> end = m_end) {
        stop();
        m_document.runTime(*end);
        emit m_document.changed();
    }
}

void TimePlayer::stop() {
    m_end.reset();
    if (!isRunning())
        return;
    m_run.stop();
    emit startedOrStopped();
}

void TimePlayer::setHeld(bool held) {
    if (m_run.state() == (held ? QAbstractAnimation::Running : QAbstractAnimation::Paused))
        m_run.setPaused(held);
}

} // namespace invmass
