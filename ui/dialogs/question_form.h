#pragma once

#include "ui/scene/scene.h"

#include <QWidget>

class QButtonGroup;
class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace invmass {

class ProblemForm;

/// The fields in which a teacher writes a scene's question.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionForm(const Scene& scene);

    /// Offers the sliders that bear on this scene's picture.
    void listSliders(const Scene& scene);

    [[nodiscard]] bool isModified() const { return m_isModified; }
    /// None if every field is empty. Throws an InputError that says what is missing.
    [[nodiscard]] std::optional<Question> question() const;

    /// The same as far as it has been written, for a preview.
    [[nodiscard]] std::optional<Question> unfinishedQuestion() const;

signals:
    void changed();

private:
    QWidget* makeChoices(const Question& given);
    void noteChange();
    [[nodiscard]] bool asksNumber() const;
    /// `answer` is −1 unless a choice that has a text is marked.
    [[nodiscard]] std::optional<Question> typedTexts() const;
    [[nodiscard]] std::optional<Question::Move> move() const;

    Scene m_scene;
    QPlainTextEdit* m_ask;
    std::array<QLineEdit*, mostChoices> m_choices{};
    std::array<QLineEdit*, mostChoices> m_feedback{};
    QButtonGroup* m_answer;
    QComboBox* m_kind;
    ProblemForm* m_problem;
    QPlainTextEdit* m_why;
    QComboBox* m_slider;
    QLineEdit* m_to;
    bool m_isModified = false;
};

} // namespace invmass
