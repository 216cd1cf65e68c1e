#pragma once

#include "ui/storage/recovery_files.h"
#include "ui/window/main_window.h"

#include <QPointer>
#include <QThreadPool>
#include <QTimer>

namespace invmass {

/// Keeps a copy of a window's unsaved work for the case that the program dies, and offers such copies back.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery();
    /// A clean exit leaves no copy.
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// In the place of the last window.
    void watch(MainWindow& window);
    /// Asks about what a program that died has left, if there is anything.
    void offer();

private:
    [[nodiscard]] std::optional<UnsavedWork> unsavedWork() const;
    void scheduleCopy();
    void updateCopy();
    void restore(const UnsavedWork& work, const std::shared_ptr<RecoveryFile>& file);

    QPointer<MainWindow> m_window;
    std::optional<Scene> m_draft; ///< of the slide, while its dialog is open
    std::optional<UnsavedWork> m_copied;
    RecoveryFile m_file; ///< used on the writer's thread
    QThreadPool m_writer;
    QTimer m_timer;
};

} // namespace invmass
