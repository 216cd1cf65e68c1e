#pragma once

#include <QPointer>
#include <QWidget>

namespace invmass {

/// Covers a window in black, for a remote's blank key. Any key or click lifts it, and does nothing else.
class BlankScreen : public QWidget {
    Q_OBJECT

public:
    explicit BlankScreen(QWidget& window);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void lift();

    QPointer<QWidget> m_focused; ///< before it
};

} // namespace invmass
