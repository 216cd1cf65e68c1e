#pragma once

#include "ui/export/sweep_export.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace invmass {

class MathLabel;
class PageForm;

/// Exports a figure, or a slider's sweep as frames, with a preview. It keeps its choices between uses.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Kind { Figure, Sweep };

    ExportDialog(QWidget* parent, Kind kind);

    void openFor(const ExportJob& job);
    /// The picture as last set up here, for the clipboard.
    void copy(const ExportJob& job);

signals:
    void reported(const QString& message);

private:
    void addSweepRows(QFormLayout& form);
    QCheckBox* addSwitch(QFormLayout& form, const QString& name, const QString& text);
    void showSweepRange();
    /// These throw InputError.
    [[nodiscard]] ExportJob chosenJob() const;
    [[nodiscard]] FrameSweep chosenSweep() const;
    void refreshPreview();
    void showStatus(const QString& text, Ink ink, bool canExport);
    void saveAs(const QString& path);
    void saveSweep(const QString& path);

    Kind m_kind;
    ExportJob m_job;
    QComboBox* m_view;
    QComboBox* m_format;
    PageForm* m_page = nullptr;
    QCheckBox* m_title = nullptr;
    QCheckBox* m_caption = nullptr;
    QCheckBox* m_transparent = nullptr;
    QCheckBox* m_dark = nullptr;
    QComboBox* m_slider = nullptr;
    QLineEdit* m_from = nullptr;
    QLineEdit* m_to = nullptr;
    QSpinBox* m_frames = nullptr;
    QLabel* m_preview;
    MathLabel* m_status;
    QPushButton* m_save = nullptr;
    QPushButton* m_copy = nullptr; ///< none for a sweep
    QTimer m_previewSoon;
};

} // namespace invmass
