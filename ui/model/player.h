#pragma once

#include "ui/model/document.h"
#include "ui/scene/parameters.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace invmass {

/// Sweeps one slider back and forth, as a single gesture.
class Player : public QObject {
    Q_OBJECT

public:
    explicit Player(Document& document);

    void toggle(const QString& slider, const Scale& range);
    /// Empty when nothing plays.
    [[nodiscard]] const QString& slider() const { return m_slider; }
    /// Its `play` is the range that is swept.
    [[nodiscard]] const Parameter& parameter() const { return m_parameter; }

    /// In the place of the wall clock, in ms, for a run that must repeat exactly.
    void setClock(std::function<qint64()> clock) { m_clock = std::move(clock); }

signals:
    void startedOrStopped();

private:
    void advance();

    Document& m_document;
    QString m_slider;
    Parameter m_parameter;
    double m_startPhase = 0;
    QTimer m_timer;
    std::function<qint64()> m_clock = [] { return QDeadlineTimer::current(Qt::PreciseTimer).deadline(); };
    qint64 m_startTime = 0;
};

} // namespace invmass
