#pragma once

#include <QFrame>

namespace invmass {

/// One sentence on what the window shows, with a way into the lessons, until the user dismisses it for good.
class WelcomeBar : public QFrame {
    Q_OBJECT

public:
    WelcomeBar();

    /// It gives way to a lesson, a scene's own notes and a presentation.
    void offer(bool hasRoom);

signals:
    void lessonsRequested();

private:
    bool m_dismissed;
};

} // namespace invmass
