#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace invmass {

class MathLabel;
class QuestionBox;

/// The scene's title, notes, question and task, with Previous and Next in a course. Hidden if there are none.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    explicit LessonBar(Workspace& workspace);

    /// As a column beside the picture, or else as a bar above the window's controls.
    void setBeside(bool beside);
    [[nodiscard]] bool isBeside() const { return m_isBeside; }
    [[nodiscard]] QuestionBox& question() const { return *m_question; }

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeNavigation();
    QWidget* makeWayBack();
    void refresh();
    void refreshNavigation();
    void fitText();

    Workspace& m_workspace;
    MathLabel* m_title;
    MathLabel* m_place;
    MathLabel* m_notes;
    QuestionBox* m_question;
    MathLabel* m_task;
    MathLabel* m_lost;
    QScrollArea* m_scroll;
    QPushButton* m_previous;
    QPushButton* m_next;
    QWidget* m_navigation;
    QWidget* m_wayBack; ///< stands in for a text that is no longer true
    QBoxLayout* m_heading;
    bool m_isBeside = false;
};

} // namespace invmass
