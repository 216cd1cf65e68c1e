#pragma once

#include "ui/model/workspace.h"

#include <QMainWindow>

namespace invmass {

class ExportDialog;
class SceneFiles;
class CentralWidget;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Origin& origin = {openingScene()});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] SceneFiles& files() const { return *m_files; }
    [[nodiscard]] CentralWidget& central() const { return *m_central; }

    ExportDialog& exportDialog(bool forSweep);
    /// What a remote's forward key does: it shows the answer, and after that the next lesson.
    void advanceLesson();

protected:
    void closeEvent(QCloseEvent* event) override;

    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// While its question is open, a slide begins by showing its collision once.
    void playSituation();
    void serveRequests();
    void refresh();
    void stepBack();

    Workspace m_workspace;
    SceneFiles* m_files;
    CentralWidget* m_central;
    std::array<ExportDialog*, 2> m_exportDialogs{}; ///< of a figure and of a sweep; made when first used

    bool m_mayClose = false;
    QByteArray m_deskGeometry; ///< from before the presentation, while there is one
};

} // namespace invmass
