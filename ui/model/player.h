#pragma once

#include "ui/model/document.h"
#include "ui/scene/parameters.h"

#include <QElapsedTimer>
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

signals:
    void startedOrStopped();

private:
    void advance();

    Document& m_document;
    QString m_slider;
    Parameter m_parameter;
    double m_startPhase = 0;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace invmass
