#include "ui/dialogs/progress.h"

#include "ui/common/text.h"
#include "ui/dialogs/prompts.h"

#include <QProgressDialog>

namespace invmass {

bool attemptWithProgress(QWidget* parent, const QString& doing, int total,
                         const std::function<void(const ProgressReport&)>& work) {
    return attempt(parent, tr("The export failed."), [&] {
        QProgressDialog dialog(doing, tr("Cancel"), 0, total, parent);
        dialog.setWindowModality(Qt::WindowModal);
        dialog.setWindowTitle(tr("Export"));
        dialog.setAutoReset(false);
        dialog.setMinimumDuration(0);
        dialog.show();
        work([&](int done) {
            dialog.setValue(done);
            return !dialog.wasCanceled();
        });
    });
}

} // namespace invmass
