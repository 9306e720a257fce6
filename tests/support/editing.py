"""Drive the real language server, over standard input and output, as an editor does."""

import asyncio
import itertools

from lsprotocol import types
from pygls.protocol import default_converter
from pytest_lsp.client import DEFAULT_CLIENT_FEATURES, LanguageClient, register_lsp_features

_versions = itertools.count(1)


def editor():
    """A client that knows which version of each file its diagnostics are for."""
    client = LanguageClient(converter_factory=default_converter)
    client.checked = {}

    def published(params):
        client.diagnostics[params.uri] = params.diagnostics
        client.checked[params.uri] = params.version

    own = {types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS: published}
    register_lsp_features(client, DEFAULT_CLIENT_FEATURES | own)
    return client


class Buffer:
    """An open file. A `|` in a text passed to `at` marks the cursor."""

    def __init__(self, client, path, text):
        self.client, self.path, self.text = client, path, text
        self.id = types.TextDocumentIdentifier(path.as_uri())

    @classmethod
    async def open(cls, client, path, text):
        buffer = cls(client, path, text)
        item = types.TextDocumentItem(buffer.id.uri, "edif", next(_versions), text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await buffer.checked(item.version)
        return buffer

    async def type(self, text):
        self.text = text
        document = types.VersionedTextDocumentIdentifier(next(_versions), self.id.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        await self.checked(document.version)

    async def checked(self, version):
        # Diagnostics of the version before may still be on their way.
        await self.until(lambda: self.client.checked.get(self.id.uri) == version)

    def save(self):
        self.path.write_text(self.text, encoding="utf-8")
        self.client.text_document_did_save(types.DidSaveTextDocumentParams(self.id))

    def close(self):
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.id))

    async def until(self, condition):
        async with asyncio.timeout(40):
            while not condition():
                await asyncio.sleep(0.005)

    @property
    def diagnostics(self):
        return list(self.client.diagnostics[self.id.uri])

    @property
    def codes(self):
        return [diagnostic.code for diagnostic in self.diagnostics]

    @property
    def whole(self):
        return types.Range(types.Position(0, 0), types.Position(self.text.count("\n") + 1, 0))

    def at(self, marked):
        """The document and position arguments of a request. For ASCII lines."""
        before = self.text[: self.text.rindex(marked.replace("|", "")) + marked.index("|")]
        line, column = before.count("\n"), len(before.rpartition("\n")[2])
        return {"text_document": self.id, "position": types.Position(line, column)}

    def edited(self, edits):
        starts = [0, *itertools.accumulate(len(line) + 1 for line in self.text.split("\n"))]
        text = self.text
        for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
            start, end = (starts[p.line] + p.character for p in (edit.range.start, edit.range.end))
            text = text[:start] + edit.new_text + text[end:]
        return text
