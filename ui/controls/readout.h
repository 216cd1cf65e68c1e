#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

#include <array>

namespace invmass {

class MathLabel;
class ShareBar;

/// The exact mass, each approximation with its error, and M² as the sum of its terms.
class Readout : public QWidget {
    Q_OBJECT

public:
    explicit Readout(Workspace& workspace);

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override {} // so that the release comes here
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Column {
        QWidget* box;
        MathLabel* name;
        MathLabel* value;
    };

    void refresh();

    Workspace& m_workspace;
    std::array<Column, 5> m_columns{}; ///< exact, the three orders, as published
    MathLabel* m_sum;
    QWidget* m_terms;
    QWidget* m_numbers;
    MathLabel* m_hint;
    ShareBar* m_shares;
};

} // namespace invmass
