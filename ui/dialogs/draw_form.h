#pragma once

#include "ui/scene/control.h"

#include <QWidget>

class QLineEdit;

namespace invmass {

class MathLabel;

/// The ranges from which Another one draws, and a preview of several draws.
class DrawForm : public QWidget {
    Q_OBJECT

public:
    explicit DrawForm(const Scene& scene);

    /// Throws an InputError that names the slider at fault.
    [[nodiscard]] std::map<QString, DrawRange> ranges() const;
    /// Of this slide with those ranges, or why there can be none.
    void preview(Scene slide);

signals:
    void edited();

private:
    struct Row {
        QString slider;
        Parameter parameter;
        std::array<QLineEdit*, 3> fields;
    };

    std::map<QString, DrawRange> m_given;
    std::vector<Row> m_rows;
    MathLabel* m_preview;
};

} // namespace invmass
