#include "app/output.h"

#include "core/errors.h"
#include "ui/common/files.h"

#include <QFile>

#include <cstdio>

namespace invmass {

void writeOutput(const QString& path, const std::function<void(QIODevice&)>& write) {
    if (!path.isEmpty() && path != "-") {
        writeFile(path, write);
        return;
    }
    QFile output;
    if (output.open(stdout, QIODevice::WriteOnly))
        write(output);
    if (!output.isOpen() || !output.flush())
        throw FileError(phrase("cannot write the output: %1").arg(output.errorString().toStdString()));
}

void print(const QString& text) {
    writeOutput({}, [&](QIODevice& device) { writeAll(device, text.toStdString()); });
}

void warn(const QString& text) {
    if (!text.isEmpty())
        std::fprintf(stderr, "invmass: warning: %s\n", qUtf8Printable(text));
}

} // namespace invmass
