#pragma once

#include "ui/model/document.h"

#include <QFrame>

class QPushButton;
class QScrollArea;

namespace invmass {

class MathLabel;

/// The scene's title, notes and task, with Previous and Next in a course. Hidden if there are none.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    explicit LessonBar(const Document& document);

signals:
    /// −1 or 1.
    void stepRequested(int step);
    void closeRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void fitText();

    const Document& m_document;
    MathLabel* m_title;
    MathLabel* m_place;
    MathLabel* m_notes;
    MathLabel* m_task;
    QScrollArea* m_scroll;
    QPushButton* m_previous;
    QPushButton* m_next;
    QWidget* m_navigation;
};

} // namespace invmass
