#pragma once

#include "ui/window/recovery.h"

namespace invmass {

/// Owns the window and gives it the Language menu. Widgets take their texts when they are made, so for
/// another language it makes a new window with the same scene. It also opens the files that macOS hands over.
class WindowKeeper : public QObject {
    Q_OBJECT

public:
    /// A built-in lesson is shown in the current language, whichever it was opened in.
    explicit WindowKeeper(const Origin& origin);

    [[nodiscard]] MainWindow& window() const { return *m_window; }
    /// Once the window is shown.
    void offerRecovery() { m_recovery.offer(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addLanguageMenu();
    void changeLanguage(const QString& code);

    std::unique_ptr<MainWindow> m_window;
    Recovery m_recovery;
};

} // namespace invmass
