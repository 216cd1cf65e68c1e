#pragma once

#include "ui/model/workspace.h"

#include <QTimer>
#include <QWidget>

namespace invmass {

class MathLabel;

/// The last line of the window: what the symbol under the mouse or in focus means, or a short message. Beside
/// it are Show everything, and the buttons that change a slide's start and leave a presentation.
class Footer : public QWidget {
    Q_OBJECT

public:
    explicit Footer(Workspace& workspace);
    ~Footer() override;
    Q_DISABLE_COPY_MOVE(Footer)

    /// An empty sentence gives way to that of the widget in focus.
    void explain(const QString& sentence);
    /// Takes the sentence's place for a few seconds.
    void report(const QString& message);

private:
    MathLabel* m_meaning;
    MathLabel* m_message;
    QTimer m_messageTimer;
};

} // namespace invmass
