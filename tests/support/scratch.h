#pragma once

#include <QFile>
#include <QTemporaryDir>

namespace invmass::test {

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// A folder that goes when the test is over.
class Scratch : public QTemporaryDir {
public:
    QString write(const QString& name, const QByteArray& bytes) const { // NOLINT(modernize-use-nodiscard)
        QFile file(filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            qFatal("cannot write a test's file");
        return filePath(name);
    }
    [[nodiscard]] QByteArray read(const QString& name) const { return contentsOf(filePath(name)); }
    [[nodiscard]] QStringList names() const {
        return QDir(path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }
};

/// Rows of numbers by the names in the header; an empty or non-numeric cell is NaN.
inline QList<QMap<QString, double>> csvRows(const QByteArray& csv) {
    const QStringList lines = QString::fromUtf8(csv).split('\n', Qt::SkipEmptyParts);
    QList<QMap<QString, double>> rows;
    const QStringList names = lines.value(0).split(',');
    for (const QString& line : lines.mid(1)) {
        QMap<QString, double>& row = rows.emplace_back();
        const QStringList cells = line.split(',');
        for (qsizetype i = 0; i < names.size(); ++i) {
            bool isNumber = false;
            const double value = cells.value(i).toDouble(&isNumber);
            row[names[i]] = isNumber ? value : qQNaN();
        }
    }
    return rows;
}

} // namespace invmass::test
