#pragma once

#include "ui/model/document.h"

#include <QVariantAnimation>

namespace invmass {

/// Runs the time of the collision forward, again and again. It is no gesture, so other sliders work
/// meanwhile. It stops when something else sets the time, or no view shows it.
class TimePlayer : public QObject {
    Q_OBJECT

public:
    explicit TimePlayer(Document& document);

    void toggle();
    /// Shows the whole collision once, and comes to rest at the time `end`.
    void playOnce(double end);
    /// If that is still going on, goes to its end at once.
    void skipToEnd();
    void stop();
    [[nodiscard]] bool isRunning() const { return m_run.state() != QAbstractAnimation::Stopped; }
    /// While a hand holds a particle, which would else fly from under it.
    void setHeld(bool held);

signals:
    void startedOrStopped();

private:
    [[nodiscard]] double firstTime() const;
    void follow();

    Document& m_document;
    QVariantAnimation m_run;
    double m_first = -1;
    std::optional<double> m_end; ///< while it plays once
    double m_time = 0;           ///< as it was last set from here
};

} // namespace invmass
