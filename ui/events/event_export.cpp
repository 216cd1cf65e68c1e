#include "ui/events/event_export.h"

#include "core/errors.h"
#include "core/events/study/event_report.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/dialogs/progress.h"

namespace invmass {

bool exportEventTable(QWidget* window, const EventStudy& study, const QString& path) {
    constexpr int rowsPerStep = 1000;
    const auto write = [&](const ProgressReport& report) {
        writeFile(path, [&](QIODevice& device) {
            std::ptrdiff_t rows = 0;
            writeEventCsv(study, [&](std::string_view text) {
                writeAll(device, text);
                rows += std::count(text.begin(), text.end(), '\n');
                if (!report(static_cast<int>(rows / rowsPerStep)))
                    throw Cancelled();
            });
        });
    };
    return attemptWithProgress(window, tr("Writing the table…"),
                               static_cast<int>(study.size() / rowsPerStep) + 1, write);
}

} // namespace invmass
