#pragma once

#include <QAnimationDriver>

namespace invmass::test {

/// While it lives, animations move only when time is made to pass, and so alike on any machine.
class AnimationClock : public QAnimationDriver {
public:
    AnimationClock() { install(); }

    void pass(int milliseconds) {
        if (!isRunning())
            return;
        m_elapsed += milliseconds;
        advance();
    }
    [[nodiscard]] qint64 elapsed() const override { return m_elapsed; }

protected:
    void start() override {
        m_elapsed = 0;
        QAnimationDriver::start();
    }

private:
    qint64 m_elapsed = 0; ///< ms since Qt last started this clock
};

} // namespace invmass::test
