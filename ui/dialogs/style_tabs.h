#pragma once

#include "ui/export/figure_export.h"

#include <QTabWidget>

#include <array>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QListWidget;

namespace invmass {

class CanvasForm;

/// The export dialog's further options. A choice goes into the job at once; a number that is being typed
/// may make no sense yet, and so waits for withNumbers().
class StyleTabs : public QTabWidget {
    Q_OBJECT

public:
    StyleTabs(ExportJob& job, bool isSweep);

    /// After the job was changed elsewhere.
    void showJob();
    /// The job with the canvas, the size of type and the ranges as typed. Throws InputError.
    [[nodiscard]] ExportJob withNumbers() const;

signals:
    void changed();

private:
    struct AxisFields {
        Axis Panel::*axis;
        AxisSettings PlotSettings::*settings;
        QLineEdit* low;
        QLineEdit* high;
    };

    QFormLayout& addFormTab(const QString& title);
    void addCanvasTab();
    void addPartsTab();
    void addWordsTab();
    QLineEdit* makeField(const QString& name, const QString& description);
    [[nodiscard]] bool shows(FigurePart part) const;
    void showParts();
    void showWords();
    void takePart(int row, bool shown);

    ExportJob& m_job;
    bool m_isSweep;
    Figure m_usual; ///< as in the window, for the names of its curves and axes
    CanvasForm* m_canvas = nullptr;
    QComboBox* m_style = nullptr;
    QComboBox* m_legend = nullptr;
    QComboBox* m_font = nullptr;
    QLineEdit* m_fontSize = nullptr;
    QCheckBox* m_transparent = nullptr;
    QCheckBox* m_dark = nullptr;
    QListWidget* m_parts = nullptr; ///< a row for each FigurePart, and then the curves
    QLineEdit* m_title = nullptr;
    QLineEdit* m_xLabel = nullptr;
    QLineEdit* m_yLabel = nullptr;
    std::array<AxisFields, 2> m_ranges{};
};

} // namespace invmass
