#pragma once

#include <QFrame>
#include <QTimer>

namespace invmass {

class MathLabel;

/// A short message that floats beside a widget for some seconds, so that nothing has to move for it.
class Bubble : public QFrame {
    Q_OBJECT

public:
    /// `name` is the object name of its label. It is hidden and deleted with `owner`.
    Bubble(QWidget& owner, const QString& name);

    /// An empty message hides it. A refusal quotes the user, and so is plain text.
    void say(const QString& message, bool isRefusal);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_owner;
    MathLabel* m_label;
    QTimer m_timer;
};

} // namespace invmass
