#pragma once

#include "ui/scene/scene.h"

#include <QWidget>

class QLineEdit;

namespace invmass {

class TextRows;

/// The fields of a question that asks for a number.
class ProblemForm : public QWidget {
    Q_OBJECT

public:
    ProblemForm(const Question& given, const Physics& physics);

    /// As far as it has been written.
    void fill(Question& question) const;
    /// Throws an InputError that names the field at fault.
    void check() const;

signals:
    void edited();

private:
    [[nodiscard]] double tolerance() const;
    void addUsualSlips();

    int m_particles;
    double m_givenTolerance;
    QLineEdit* m_number;
    QLineEdit* m_tolerance;
    TextRows* m_hints;
    TextRows* m_slips;
};

} // namespace invmass
