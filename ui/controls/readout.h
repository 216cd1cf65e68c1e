#pragma once

#include "ui/scene/document.h"

#include <QWidget>

#include <array>

namespace invmass {

class MathLabel;
class ShareBar;

/// The exact mass, each approximation with its error, and M² as the sum of its terms.
class Readout : public QWidget {
    Q_OBJECT

public:
    explicit Readout(const Document& document);

private:
    struct Column {
        QWidget* box;
        MathLabel* name;
        MathLabel* value;
    };

    void refresh();

    const Document& m_document;
    std::array<Column, 5> m_columns{}; ///< exact, the three orders, as published
    MathLabel* m_sum;
    ShareBar* m_shares;
};

} // namespace invmass
