"""MkDocs hooks that bring into the site the files outside docs/ to which its pages link.

The pages link to example specs and the like by their paths in the repository, so that they read well there too.
A strict build also fails if a page would load anything from a network.
"""

import logging
import os
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

DOCS = Path(__file__).resolve().parents[1]
ROOT = DOCS.parent
COPIES = "repository"
# Code comes first, so that what only looks like a link inside it is passed over.
CODE_OR_LINK = re.compile(r"(`+).*?\1|\[(?P<words>[^\]]*)\]\((?!\w+:)(?P<path>[^)\s#]+)(?P<anchor>#[^)\s]*)?\)", re.S)
REMOTE_RESOURCE = re.compile(r'(?:\ssrc|<link\s[^>]*href)="((?:https?:)?//[^"]*)')
# A browser would download these files, so each is shown as a page of code in this language.
LANGUAGES = {".yaml": "yaml", ".yml": "yaml", ".py": "python", ".toml": "toml"}
LANGUAGES |= dict.fromkeys((".csv", ".tsv", ".txt", ""), "text")


def place_in_site(source: Path) -> str:
    if source.is_relative_to(DOCS):
        return source.relative_to(DOCS).as_posix()
    return f"{COPIES}/{source.relative_to(ROOT).as_posix()}{'.md' if source.suffix in LANGUAGES else ''}"


def content_in_site(source: Path) -> str | bytes:
    if source.suffix not in LANGUAGES:
        return source.read_bytes()
    title, code = source.relative_to(ROOT).as_posix(), source.read_text(encoding="utf-8")
    return f"# `{title}`\n\n````{LANGUAGES[source.suffix]}\n{code}\n````\n"


def on_files(files: Files, config: MkDocsConfig) -> Files:
    pages = [DOCS / page.src_uri for page in files.documentation_pages()]
    while pages:
        page = pages.pop()
        for link in CODE_OR_LINK.finditer(page.read_text(encoding="utf-8")):
            target = (page.parent / (link["path"] or page.name)).resolve()
            if target.is_file() and place_in_site(target) not in files.src_uris:
                files.append(File.generated(config, place_in_site(target), content=content_in_site(target)))
                pages += [target] if target.suffix == ".md" else []
    return files


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    place = Path(page.file.src_uri)
    source = ROOT / place.relative_to(COPIES) if place.is_relative_to(COPIES) else DOCS / place

    def relinked(link: re.Match[str]) -> str:
        if not link["path"]:
            return link[0]
        target = (source.parent / link["path"]).resolve()
        if target.is_dir():
            return link["words"]
        path = Path(os.path.relpath(place_in_site(target), place.parent)).as_posix()
        return f"[{link['words']}]({path}{link['anchor'] or ''})"

    return CODE_OR_LINK.sub(relinked, markdown)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> None:
    for address in REMOTE_RESOURCE.findall(output):
        logging.getLogger("mkdocs.hooks").warning("%s loads %s from a network", page.file.src_uri, address)
