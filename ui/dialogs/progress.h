#pragma once

#include <functional>

class QString;
class QWidget;

namespace invmass {

/// Told how much is done; returns false once the user has cancelled.
using ProgressReport = std::function<bool(int done)>;

/// Runs `work` under a progress dialog with Cancel, and reports a failure. Says whether it finished.
bool attemptWithProgress(QWidget* parent, const QString& doing, int total,
                         const std::function<void(const ProgressReport&)>& work);

} // namespace invmass
