#pragma once

#include "ui/export/figure_export.h"
#include "ui/model/workspace.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QFormLayout;
class QLabel;

namespace invmass {

class MathLabel;
class StyleTabs;
class SweepForm;

/// Exports a figure, or a slider's sweep, with a preview. On closing it leaves its choices in the scene, as
/// one step that can be undone.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Kind { Figure, Sweep };

    ExportDialog(QWidget* parent, Workspace& workspace, Kind kind);

    /// An empty `view` stands for the one last chosen here.
    void openFor(const QString& view);
    /// Copies the picture as last set up here, without opening.
    void copy(const QString& view);
    void done(int result) override;

private:
    void addChoices(QFormLayout& form);
    QWidget* makeButtons();
    [[nodiscard]] ExportJob jobFor(const QString& view) const;
    /// Throws InputError.
    [[nodiscard]] ExportJob chosenJob() const;
    /// The numbers typed stay as they were if they make no sense.
    void takeNumbers();
    [[nodiscard]] QString ending() const;
    void refreshPreview();
    void showPreview(const Picture& picture);
    void showStatus(const QString& text, Ink ink, bool canExport);
    void copyChosen();
    void saveAs(const QString& path);
    void saveSweep(const QString& path);

    Workspace& m_workspace;
    ExportJob m_job;
    Scene m_opened;     ///< the job's scene when the dialog opened
    FigureStyle m_last; ///< for a scene that has no style of its own, such as the next lesson
    QComboBox* m_preset;
    QComboBox* m_view;
    QComboBox* m_format;
    StyleTabs* m_tabs;
    SweepForm* m_sweep = nullptr; ///< none for a figure
    QLabel* m_preview;
    MathLabel* m_status;
    QPushButton* m_save = nullptr;
    QPushButton* m_copy = nullptr; ///< none for a sweep
    QTimer m_previewSoon;
};

} // namespace invmass
