"""A short list saved in a legacy code page reads as its UTF-8 does, or is refused by name."""

import json
import pathlib
import subprocess
import sys
import tempfile

READ = [
    ("cp1252", "crème brûlée, jalapeño, witch’s hat, “pie”—hot, 20°C, Þór"),
    ("cp1252 mac_roman cp850", "pâte, gâteau, crêpe, thé, bière"),
    ("cp1252 mac_roman cp850 cp437", "Käse, Löffel, Schlüssel, Brühe, Öl"),
    ("cp1252 mac_roman cp850", "azúcar, leña, plátano, jamón, maíz"),
    ("cp1252", "pão, açúcar, maçã, limões"),
    ("cp1252", "smør, blåbær, rødgrød"),
    ("cp1250 iso8859_2 cp852", "łyżka, gałąź, pieczeń, żółtko, gęś"),
    ("cp1250 cp852", "klíč, těsto, řepa, nůž, lžíce"),
    ("cp1250", "tojás, szőlő, fűszer, kő, tűz"),
    ("cp1250", "făină, zahăr, mămăligă, ceaşcă"),
    ("cp1251 koi8_r cp866 iso8859_5 mac_cyrillic", "Яйцо, молоко, хлеб, Печь"),
    ("cp1251 koi8_u", "їжак, сіль, борошно, яєчня"),
    ("cp1253", "αυγό, γάλα, ψωμί, Φούρνος"),
    ("cp1254", "kaşık, yoğurt, şeker, fırın"),
    ("cp1255", "ביצה, חלב, לחם, סכין, שולחן"),
    ("cp1256", "بيضة, حليب, خبز, سكين"),
    ("cp1257", "kiaušinis, sūris, dešra, košė, žuvis"),
    ("cp1257", "sāls, ābols, ķirši, ūdens, gaļa, šķiņķis"),
    ("cp874", "ไข่, น้ำตาล, ข้าว, เกลือ"),
]
REFUSED = [
    ("cp932", "Shift-JIS", "卵, 牛乳, パン"),
    ("euc_jp", "EUC-JP", "たまご, 牛乳, パン"),
    ("gbk", "GBK", "鸡蛋, 面粉, 水, 铁锅"),
    ("big5", "Big5", "雞蛋, 麵粉, 水, 火"),
    ("euc_kr", "EUC-KR", "달걀, 우유, 빵"),
]


def convert(program, names, encoding):
    """Returns the names that were read, or None, and the messages."""
    with tempfile.TemporaryDirectory() as folder:
        source, result = pathlib.Path(folder, "in.csv"), pathlib.Path(folder, "out.json")
        rows = ["name;carryable", *(f"{name};x" for name in names)]
        source.write_bytes("\r\n".join(rows).encode(encoding))
        run = subprocess.run([program, "convert", source, result], capture_output=True, check=False)
        read = list(json.loads(result.read_bytes())["items"]) if run.returncode == 0 else None
        return read, run.stderr.decode()


def main(program):
    faults = []
    for encodings, line in READ:
        for encoding in encodings.split():
            read, said = convert(program, line.split(", "), encoding)
            named = not said if encoding == "cp1252" else "read as the code page" in said
            if read != line.split(", ") or not named:
                faults.append(f"{encoding}: {line} gave {read}: {said}")
    for encoding, name, line in REFUSED:
        read, said = convert(program, line.split(", "), encoding)
        if read is not None or name not in said:
            faults.append(f"{encoding}: {line} gave {read}: {said}")
    assert not faults, "\n".join(faults)


if __name__ == "__main__":
    main(sys.argv[1])
