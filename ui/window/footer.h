#pragma once

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QPushButton;

namespace invmass {

class MathLabel;

/// The last line of the window: what the symbol under the mouse or in focus means, or a short message; and
/// the ways out of a lesson's calm and out of a presentation.
class Footer : public QWidget {
    Q_OBJECT

public:
    Footer();
    ~Footer() override;
    Q_DISABLE_COPY_MOVE(Footer)

    /// An empty sentence gives way to that of the widget in focus.
    void explain(const QString& sentence);
    /// Takes the sentence's place for a few seconds.
    void report(const QString& message);

    [[nodiscard]] QCheckBox& everything() const { return *m_everything; }
    [[nodiscard]] QPushButton& leave() const { return *m_leave; }

private:
    MathLabel* m_meaning;
    MathLabel* m_message;
    QTimer m_messageTimer;
    QCheckBox* m_everything;
    QPushButton* m_leave;
};

} // namespace invmass
