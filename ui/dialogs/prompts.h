#pragma once

#include <QMessageBox>

#include <functional>

// None of these waits for its answer, so the window never runs an event loop inside another.
namespace invmass {

using PathHandler = std::function<void(const QString&)>;

/// The text is never read as markup. The caller may add buttons, and must open() it.
QMessageBox* messageBox(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                        const QString& text);
/// Calls `act` after the box has closed, if this was the button pressed.
void onButton(QMessageBox& box, QMessageBox::StandardButton button, const std::function<void()>& act);
void showProblem(QWidget* parent, const QString& headline, const QString& reason);

/// Runs `action`; if it fails, says why under the headline. Says whether it succeeded.
bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action);

/// Calls `replace` if the user agrees. `text` names what would be lost.
void askToReplace(QWidget* parent, const QString& text, const std::function<void()>& replace);

// These start in the last folder used.
void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const PathHandler& chosen);
void chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                       const std::function<void(const QStringList&)>& chosen);
/// The ending of `suggestion` is added to a name without one. No file is replaced unasked.
void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion,
                      const PathHandler& chosen);
void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen,
                  const QString& start = {});

} // namespace invmass
