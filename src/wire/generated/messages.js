/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

// Common aliases
const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

// Exported root namespace
const $root = $protobuf.roots["pisched"] || ($protobuf.roots["pisched"] = {});

export const pisched = $root.pisched = (() => {

    /**
     * Namespace pisched.
     * @exports pisched
     * @namespace
     */
    const pisched = {};

    pisched.v1 = (function() {

        /**
         * Namespace v1.
         * @memberof pisched
         * @namespace
         */
        const v1 = {};

        v1.RecordingHeader = (function() {

            /**
             * Properties of a RecordingHeader.
             * @typedef {Object} pisched.v1.RecordingHeader.$Properties
             * @property {number} [formatVersion] RecordingHeader formatVersion
             * @property {string} [cell] RecordingHeader cell
             * @property {string} [startedAt] RecordingHeader startedAt
             * @property {pisched.v1.Configure.$Properties} [configure] RecordingHeader configure
             * @property {number} [coreRevision] RecordingHeader coreRevision
             * @property {pisched.v1.Plugin.$Properties} [plugin] RecordingHeader plugin
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a RecordingHeader.
             * @memberof pisched.v1
             * @interface IRecordingHeader
             * @augments pisched.v1.RecordingHeader.$Properties
             * @deprecated Use pisched.v1.RecordingHeader.$Properties instead.
             */

            /**
             * Shape of a RecordingHeader.
             * @typedef {{
             *   formatVersion?: number;
             *   cell?: string;
             *   startedAt?: string;
             *   configure?: pisched.v1.Configure.$Shape;
             *   coreRevision?: number;
             *   plugin?: pisched.v1.Plugin.$Shape;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.RecordingHeader.$Shape
             */

            /**
             * Constructs a new RecordingHeader.
             * @memberof pisched.v1
             * @classdesc Represents a RecordingHeader.
             * @constructor
             * @param {pisched.v1.RecordingHeader.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const RecordingHeader = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * RecordingHeader formatVersion.
             * @member {number} formatVersion
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.formatVersion = 0;

            /**
             * RecordingHeader cell.
             * @member {string} cell
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.cell = "";

            /**
             * RecordingHeader startedAt.
             * @member {string} startedAt
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.startedAt = "";

            /**
             * RecordingHeader configure.
             * @member {pisched.v1.Configure} configure
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.configure = null;

            /**
             * RecordingHeader coreRevision.
             * @member {number} coreRevision
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.coreRevision = 0;

            /**
             * RecordingHeader plugin.
             * @member {pisched.v1.Plugin} plugin
             * @memberof pisched.v1.RecordingHeader
             * @instance
             */
            RecordingHeader.prototype.plugin = null;

            /**
             * Encodes the specified RecordingHeader message. Does not implicitly {@link pisched.v1.RecordingHeader.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.RecordingHeader
             * @static
             * @param {pisched.v1.RecordingHeader.$Properties} message RecordingHeader message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RecordingHeader.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.formatVersion != null && $Object.hasOwnProperty.call(message, "formatVersion") && message.formatVersion !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.formatVersion);
                if (message.cell != null && $Object.hasOwnProperty.call(message, "cell") && message.cell !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.cell);
                if (message.startedAt != null && $Object.hasOwnProperty.call(message, "startedAt") && message.startedAt !== "")
                    writer.uint32(/* id 3, wireType 2 =*/26).string(message.startedAt);
                if (message.configure != null && $Object.hasOwnProperty.call(message, "configure"))
                    $root.pisched.v1.Configure.encode(message.configure, writer.uint32(/* id 4, wireType 2 =*/34).fork(), _depth + 1).ldelim();
                if (message.coreRevision != null && $Object.hasOwnProperty.call(message, "coreRevision") && message.coreRevision !== 0)
                    writer.uint32(/* id 5, wireType 0 =*/40).uint32(message.coreRevision);
                if (message.plugin != null && $Object.hasOwnProperty.call(message, "plugin"))
                    $root.pisched.v1.Plugin.encode(message.plugin, writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified RecordingHeader message, length delimited. Does not implicitly {@link pisched.v1.RecordingHeader.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.RecordingHeader
             * @static
             * @param {pisched.v1.RecordingHeader.$Properties} message RecordingHeader message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RecordingHeader.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a RecordingHeader message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.RecordingHeader
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape} RecordingHeader
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RecordingHeader.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.RecordingHeader();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.formatVersion = value;
                            else
                                delete message.formatVersion;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.cell = value;
                            else
                                delete message.cell;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.startedAt = value;
                            else
                                delete message.startedAt;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.configure = $root.pisched.v1.Configure.decode(reader, reader.size(), $undefined, _depth + 1, message.configure);
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.coreRevision = value;
                            else
                                delete message.coreRevision;
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.plugin = $root.pisched.v1.Plugin.decode(reader, reader.size(), $undefined, _depth + 1, message.plugin);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a RecordingHeader message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.RecordingHeader
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape} RecordingHeader
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RecordingHeader.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return RecordingHeader;
        })();

        v1.Plugin = (function() {

            /**
             * Properties of a Plugin.
             * @typedef {Object} pisched.v1.Plugin.$Properties
             * @property {string} [file] Plugin file
             * @property {string} [sha256] Plugin sha256
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Plugin.
             * @memberof pisched.v1
             * @interface IPlugin
             * @augments pisched.v1.Plugin.$Properties
             * @deprecated Use pisched.v1.Plugin.$Properties instead.
             */

            /**
             * Shape of a Plugin.
             * @typedef {pisched.v1.Plugin.$Properties} pisched.v1.Plugin.$Shape
             */

            /**
             * Constructs a new Plugin.
             * @memberof pisched.v1
             * @classdesc Represents a Plugin.
             * @constructor
             * @param {pisched.v1.Plugin.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Plugin = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Plugin file.
             * @member {string} file
             * @memberof pisched.v1.Plugin
             * @instance
             */
            Plugin.prototype.file = "";

            /**
             * Plugin sha256.
             * @member {string} sha256
             * @memberof pisched.v1.Plugin
             * @instance
             */
            Plugin.prototype.sha256 = "";

            /**
             * Encodes the specified Plugin message. Does not implicitly {@link pisched.v1.Plugin.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Plugin
             * @static
             * @param {pisched.v1.Plugin.$Properties} message Plugin message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Plugin.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.file != null && $Object.hasOwnProperty.call(message, "file") && message.file !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.file);
                if (message.sha256 != null && $Object.hasOwnProperty.call(message, "sha256") && message.sha256 !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.sha256);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Plugin message, length delimited. Does not implicitly {@link pisched.v1.Plugin.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Plugin
             * @static
             * @param {pisched.v1.Plugin.$Properties} message Plugin message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Plugin.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Plugin message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Plugin
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Plugin & pisched.v1.Plugin.$Shape} Plugin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Plugin.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Plugin();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.file = value;
                            else
                                delete message.file;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.sha256 = value;
                            else
                                delete message.sha256;
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Plugin message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Plugin
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Plugin & pisched.v1.Plugin.$Shape} Plugin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Plugin.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Plugin;
        })();

        v1.RecordedSlot = (function() {

            /**
             * Properties of a RecordedSlot.
             * @typedef {Object} pisched.v1.RecordedSlot.$Properties
             * @property {pisched.v1.ClientMessage.$Properties} [request] RecordedSlot request
             * @property {pisched.v1.ServerMessage.$Properties} [reply] RecordedSlot reply
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a RecordedSlot.
             * @memberof pisched.v1
             * @interface IRecordedSlot
             * @augments pisched.v1.RecordedSlot.$Properties
             * @deprecated Use pisched.v1.RecordedSlot.$Properties instead.
             */

            /**
             * Shape of a RecordedSlot.
             * @typedef {{
             *   request?: pisched.v1.ClientMessage.$Shape;
             *   reply?: pisched.v1.ServerMessage.$Shape;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.RecordedSlot.$Shape
             */

            /**
             * Constructs a new RecordedSlot.
             * @memberof pisched.v1
             * @classdesc Represents a RecordedSlot.
             * @constructor
             * @param {pisched.v1.RecordedSlot.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const RecordedSlot = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * RecordedSlot request.
             * @member {pisched.v1.ClientMessage} request
             * @memberof pisched.v1.RecordedSlot
             * @instance
             */
            RecordedSlot.prototype.request = null;

            /**
             * RecordedSlot reply.
             * @member {pisched.v1.ServerMessage} reply
             * @memberof pisched.v1.RecordedSlot
             * @instance
             */
            RecordedSlot.prototype.reply = null;

            /**
             * Encodes the specified RecordedSlot message. Does not implicitly {@link pisched.v1.RecordedSlot.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.RecordedSlot
             * @static
             * @param {pisched.v1.RecordedSlot.$Properties} message RecordedSlot message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RecordedSlot.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.request != null && $Object.hasOwnProperty.call(message, "request"))
                    $root.pisched.v1.ClientMessage.encode(message.request, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.reply != null && $Object.hasOwnProperty.call(message, "reply"))
                    $root.pisched.v1.ServerMessage.encode(message.reply, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified RecordedSlot message, length delimited. Does not implicitly {@link pisched.v1.RecordedSlot.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.RecordedSlot
             * @static
             * @param {pisched.v1.RecordedSlot.$Properties} message RecordedSlot message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            RecordedSlot.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a RecordedSlot message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.RecordedSlot
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape} RecordedSlot
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RecordedSlot.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.RecordedSlot();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.request = $root.pisched.v1.ClientMessage.decode(reader, reader.size(), $undefined, _depth + 1, message.request);
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.reply = $root.pisched.v1.ServerMessage.decode(reader, reader.size(), $undefined, _depth + 1, message.reply);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a RecordedSlot message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.RecordedSlot
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape} RecordedSlot
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            RecordedSlot.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return RecordedSlot;
        })();

        v1.ClientMessage = (function() {

            /**
             * Properties of a ClientMessage.
             * @typedef {Object} pisched.v1.ClientMessage.$Properties
             * @property {pisched.v1.Configure.$Properties|null} [configure] ClientMessage configure
             * @property {pisched.v1.SlotReport.$Properties|null} [report] ClientMessage report
             * @property {"configure"|"report"} [body] ClientMessage body
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a ClientMessage.
             * @memberof pisched.v1
             * @interface IClientMessage
             * @augments pisched.v1.ClientMessage.$Properties
             * @deprecated Use pisched.v1.ClientMessage.$Properties instead.
             */

            /**
             * Narrowed shape of a ClientMessage.
             * @typedef {{
             *   configure?: pisched.v1.Configure.$Shape|null;
             *   report?: pisched.v1.SlotReport.$Shape|null;
             *   $unknowns?: Array.<Uint8Array>;
             * } & (
             *   ({ body?: undefined; configure?: null; report?: null }|{ body?: "configure"; configure: pisched.v1.Configure.$Shape; report?: null }|{ body?: "report"; configure?: null; report: pisched.v1.SlotReport.$Shape })
             * )} pisched.v1.ClientMessage.$Shape
             */

            /**
             * Constructs a new ClientMessage.
             * @memberof pisched.v1
             * @classdesc Represents a ClientMessage.
             * @constructor
             * @param {pisched.v1.ClientMessage.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const ClientMessage = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * ClientMessage configure.
             * @member {pisched.v1.Configure|null} configure
             * @memberof pisched.v1.ClientMessage
             * @instance
             */
            ClientMessage.prototype.configure = null;

            /**
             * ClientMessage report.
             * @member {pisched.v1.SlotReport|null} report
             * @memberof pisched.v1.ClientMessage
             * @instance
             */
            ClientMessage.prototype.report = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            /**
             * ClientMessage body.
             * @member {"configure"|"report"|undefined} body
             * @memberof pisched.v1.ClientMessage
             * @instance
             */
            $Object.defineProperty(ClientMessage.prototype, "body", {
                get: $util.oneOfGetter($oneOfFields = ["configure", "report"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified ClientMessage message. Does not implicitly {@link pisched.v1.ClientMessage.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.ClientMessage
             * @static
             * @param {pisched.v1.ClientMessage.$Properties} message ClientMessage message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ClientMessage.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.configure != null && $Object.hasOwnProperty.call(message, "configure"))
                    $root.pisched.v1.Configure.encode(message.configure, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.report != null && $Object.hasOwnProperty.call(message, "report"))
                    $root.pisched.v1.SlotReport.encode(message.report, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified ClientMessage message, length delimited. Does not implicitly {@link pisched.v1.ClientMessage.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.ClientMessage
             * @static
             * @param {pisched.v1.ClientMessage.$Properties} message ClientMessage message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ClientMessage.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a ClientMessage message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.ClientMessage
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape} ClientMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ClientMessage.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.ClientMessage();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.configure = $root.pisched.v1.Configure.decode(reader, reader.size(), $undefined, _depth + 1, message.configure);
                            message.body = "configure";
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.report = $root.pisched.v1.SlotReport.decode(reader, reader.size(), $undefined, _depth + 1, message.report);
                            message.body = "report";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a ClientMessage message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.ClientMessage
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape} ClientMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ClientMessage.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return ClientMessage;
        })();

        v1.ServerMessage = (function() {

            /**
             * Properties of a ServerMessage.
             * @typedef {Object} pisched.v1.ServerMessage.$Properties
             * @property {pisched.v1.Configured.$Properties|null} [configured] ServerMessage configured
             * @property {pisched.v1.Decision.$Properties|null} [decision] ServerMessage decision
             * @property {pisched.v1.Error.$Properties|null} [error] ServerMessage error
             * @property {"configured"|"decision"|"error"} [body] ServerMessage body
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a ServerMessage.
             * @memberof pisched.v1
             * @interface IServerMessage
             * @augments pisched.v1.ServerMessage.$Properties
             * @deprecated Use pisched.v1.ServerMessage.$Properties instead.
             */

            /**
             * Narrowed shape of a ServerMessage.
             * @typedef {{
             *   configured?: pisched.v1.Configured.$Shape|null;
             *   decision?: pisched.v1.Decision.$Shape|null;
             *   error?: pisched.v1.Error.$Shape|null;
             *   $unknowns?: Array.<Uint8Array>;
             * } & (
             *   ({ body?: undefined; configured?: null; decision?: null; error?: null }|{ body?: "configured"; configured: pisched.v1.Configured.$Shape; decision?: null; error?: null }|{ body?: "decision"; configured?: null; decision: pisched.v1.Decision.$Shape; error?: null }|{ body?: "error"; configured?: null; decision?: null; error: pisched.v1.Error.$Shape })
             * )} pisched.v1.ServerMessage.$Shape
             */

            /**
             * Constructs a new ServerMessage.
             * @memberof pisched.v1
             * @classdesc Represents a ServerMessage.
             * @constructor
             * @param {pisched.v1.ServerMessage.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const ServerMessage = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * ServerMessage configured.
             * @member {pisched.v1.Configured|null} configured
             * @memberof pisched.v1.ServerMessage
             * @instance
             */
            ServerMessage.prototype.configured = null;

            /**
             * ServerMessage decision.
             * @member {pisched.v1.Decision|null} decision
             * @memberof pisched.v1.ServerMessage
             * @instance
             */
            ServerMessage.prototype.decision = null;

            /**
             * ServerMessage error.
             * @member {pisched.v1.Error|null} error
             * @memberof pisched.v1.ServerMessage
             * @instance
             */
            ServerMessage.prototype.error = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            /**
             * ServerMessage body.
             * @member {"configured"|"decision"|"error"|undefined} body
             * @memberof pisched.v1.ServerMessage
             * @instance
             */
            $Object.defineProperty(ServerMessage.prototype, "body", {
                get: $util.oneOfGetter($oneOfFields = ["configured", "decision", "error"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified ServerMessage message. Does not implicitly {@link pisched.v1.ServerMessage.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.ServerMessage
             * @static
             * @param {pisched.v1.ServerMessage.$Properties} message ServerMessage message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ServerMessage.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.configured != null && $Object.hasOwnProperty.call(message, "configured"))
                    $root.pisched.v1.Configured.encode(message.configured, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.decision != null && $Object.hasOwnProperty.call(message, "decision"))
                    $root.pisched.v1.Decision.encode(message.decision, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.error != null && $Object.hasOwnProperty.call(message, "error"))
                    $root.pisched.v1.Error.encode(message.error, writer.uint32(/* id 3, wireType 2 =*/26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified ServerMessage message, length delimited. Does not implicitly {@link pisched.v1.ServerMessage.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.ServerMessage
             * @static
             * @param {pisched.v1.ServerMessage.$Properties} message ServerMessage message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            ServerMessage.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a ServerMessage message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.ServerMessage
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape} ServerMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ServerMessage.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.ServerMessage();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.configured = $root.pisched.v1.Configured.decode(reader, reader.size(), $undefined, _depth + 1, message.configured);
                            message.body = "configured";
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.decision = $root.pisched.v1.Decision.decode(reader, reader.size(), $undefined, _depth + 1, message.decision);
                            message.body = "decision";
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.error = $root.pisched.v1.Error.decode(reader, reader.size(), $undefined, _depth + 1, message.error);
                            message.body = "error";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a ServerMessage message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.ServerMessage
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape} ServerMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            ServerMessage.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return ServerMessage;
        })();

        v1.Batch = (function() {

            /**
             * Properties of a Batch.
             * @typedef {Object} pisched.v1.Batch.$Properties
             * @property {Array.<pisched.v1.BatchItem.$Properties>} [items] Batch items
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Batch.
             * @memberof pisched.v1
             * @interface IBatch
             * @augments pisched.v1.Batch.$Properties
             * @deprecated Use pisched.v1.Batch.$Properties instead.
             */

            /**
             * Shape of a Batch.
             * @typedef {{
             *   items?: Array.<pisched.v1.BatchItem.$Shape>;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.Batch.$Shape
             */

            /**
             * Constructs a new Batch.
             * @memberof pisched.v1
             * @classdesc Represents a Batch.
             * @constructor
             * @param {pisched.v1.Batch.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Batch = function (properties) {
                this.items = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Batch items.
             * @member {Array.<pisched.v1.BatchItem>} items
             * @memberof pisched.v1.Batch
             * @instance
             */
            Batch.prototype.items = $util.emptyArray;

            /**
             * Encodes the specified Batch message. Does not implicitly {@link pisched.v1.Batch.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Batch
             * @static
             * @param {pisched.v1.Batch.$Properties} message Batch message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Batch.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.items != null && message.items.length)
                    for (let i = 0; i < message.items.length; ++i)
                        $root.pisched.v1.BatchItem.encode(message.items[i], writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Batch message, length delimited. Does not implicitly {@link pisched.v1.Batch.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Batch
             * @static
             * @param {pisched.v1.Batch.$Properties} message Batch message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Batch.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Batch message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Batch
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Batch & pisched.v1.Batch.$Shape} Batch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Batch.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Batch();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.items && message.items.length))
                                message.items = [];
                            message.items.push($root.pisched.v1.BatchItem.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Batch message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Batch
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Batch & pisched.v1.Batch.$Shape} Batch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Batch.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Batch;
        })();

        v1.BatchItem = (function() {

            /**
             * Properties of a BatchItem.
             * @typedef {Object} pisched.v1.BatchItem.$Properties
             * @property {number} [cell] BatchItem cell
             * @property {pisched.v1.ClientMessage.$Properties} [message] BatchItem message
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a BatchItem.
             * @memberof pisched.v1
             * @interface IBatchItem
             * @augments pisched.v1.BatchItem.$Properties
             * @deprecated Use pisched.v1.BatchItem.$Properties instead.
             */

            /**
             * Shape of a BatchItem.
             * @typedef {{
             *   cell?: number;
             *   message?: pisched.v1.ClientMessage.$Shape;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.BatchItem.$Shape
             */

            /**
             * Constructs a new BatchItem.
             * @memberof pisched.v1
             * @classdesc Represents a BatchItem.
             * @constructor
             * @param {pisched.v1.BatchItem.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const BatchItem = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * BatchItem cell.
             * @member {number} cell
             * @memberof pisched.v1.BatchItem
             * @instance
             */
            BatchItem.prototype.cell = 0;

            /**
             * BatchItem message.
             * @member {pisched.v1.ClientMessage} message
             * @memberof pisched.v1.BatchItem
             * @instance
             */
            BatchItem.prototype.message = null;

            /**
             * Encodes the specified BatchItem message. Does not implicitly {@link pisched.v1.BatchItem.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.BatchItem
             * @static
             * @param {pisched.v1.BatchItem.$Properties} message BatchItem message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            BatchItem.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.cell != null && $Object.hasOwnProperty.call(message, "cell") && message.cell !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.cell);
                if (message.message != null && $Object.hasOwnProperty.call(message, "message"))
                    $root.pisched.v1.ClientMessage.encode(message.message, writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified BatchItem message, length delimited. Does not implicitly {@link pisched.v1.BatchItem.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.BatchItem
             * @static
             * @param {pisched.v1.BatchItem.$Properties} message BatchItem message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            BatchItem.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a BatchItem message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.BatchItem
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape} BatchItem
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            BatchItem.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.BatchItem();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.cell = value;
                            else
                                delete message.cell;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.message = $root.pisched.v1.ClientMessage.decode(reader, reader.size(), $undefined, _depth + 1, message.message);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a BatchItem message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.BatchItem
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape} BatchItem
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            BatchItem.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return BatchItem;
        })();

        v1.BatchReply = (function() {

            /**
             * Properties of a BatchReply.
             * @typedef {Object} pisched.v1.BatchReply.$Properties
             * @property {Array.<pisched.v1.ServerMessage.$Properties>} [replies] BatchReply replies
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a BatchReply.
             * @memberof pisched.v1
             * @interface IBatchReply
             * @augments pisched.v1.BatchReply.$Properties
             * @deprecated Use pisched.v1.BatchReply.$Properties instead.
             */

            /**
             * Shape of a BatchReply.
             * @typedef {{
             *   replies?: Array.<pisched.v1.ServerMessage.$Shape>;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.BatchReply.$Shape
             */

            /**
             * Constructs a new BatchReply.
             * @memberof pisched.v1
             * @classdesc Represents a BatchReply.
             * @constructor
             * @param {pisched.v1.BatchReply.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const BatchReply = function (properties) {
                this.replies = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * BatchReply replies.
             * @member {Array.<pisched.v1.ServerMessage>} replies
             * @memberof pisched.v1.BatchReply
             * @instance
             */
            BatchReply.prototype.replies = $util.emptyArray;

            /**
             * Encodes the specified BatchReply message. Does not implicitly {@link pisched.v1.BatchReply.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.BatchReply
             * @static
             * @param {pisched.v1.BatchReply.$Properties} message BatchReply message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            BatchReply.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.replies != null && message.replies.length)
                    for (let i = 0; i < message.replies.length; ++i)
                        $root.pisched.v1.ServerMessage.encode(message.replies[i], writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified BatchReply message, length delimited. Does not implicitly {@link pisched.v1.BatchReply.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.BatchReply
             * @static
             * @param {pisched.v1.BatchReply.$Properties} message BatchReply message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            BatchReply.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a BatchReply message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.BatchReply
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape} BatchReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            BatchReply.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.BatchReply();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.replies && message.replies.length))
                                message.replies = [];
                            message.replies.push($root.pisched.v1.ServerMessage.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a BatchReply message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.BatchReply
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape} BatchReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            BatchReply.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return BatchReply;
        })();

        v1.Configure = (function() {

            /**
             * Properties of a Configure.
             * @typedef {Object} pisched.v1.Configure.$Properties
             * @property {string} [rule] Configure rule
             * @property {number|null} [slotSeconds] Configure slotSeconds
             * @property {string} [rateTable] Configure rateTable
             * @property {number|null} [bandwidthHz] Configure bandwidthHz
             * @property {Array.<number>} [ratesBps] Configure ratesBps
             * @property {Array.<pisched.v1.UserClass.$Properties>} [classes] Configure classes
             * @property {number} [seed] Configure seed
             * @property {number} [kappa] Configure kappa
             * @property {number|null} [beta] Configure beta
             * @property {number|null} [pfWindowSlots] Configure pfWindowSlots
             * @property {number|null} [staleSeconds] Configure staleSeconds
             * @property {number|null} [expirySeconds] Configure expirySeconds
             * @property {number|null} [memorySeconds] Configure memorySeconds
             * @property {number|null} [maxWaitSeconds] Configure maxWaitSeconds
             * @property {number|null} [bands] Configure bands
             * @property {boolean} [sharedMcs] Configure sharedMcs
             * @property {number|null} [burstGapSeconds] Configure burstGapSeconds
             * @property {Array.<pisched.v1.Slice.$Properties>} [slices] Configure slices
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Configure.
             * @memberof pisched.v1
             * @interface IConfigure
             * @augments pisched.v1.Configure.$Properties
             * @deprecated Use pisched.v1.Configure.$Properties instead.
             */

            /**
             * Shape of a Configure.
             * @typedef {{
             *   rule?: string;
             *   slotSeconds?: number|null;
             *   rateTable?: string;
             *   bandwidthHz?: number|null;
             *   ratesBps?: Array.<number>;
             *   classes?: Array.<pisched.v1.UserClass.$Shape>;
             *   seed?: number;
             *   kappa?: number;
             *   beta?: number|null;
             *   pfWindowSlots?: number|null;
             *   staleSeconds?: number|null;
             *   expirySeconds?: number|null;
             *   memorySeconds?: number|null;
             *   maxWaitSeconds?: number|null;
             *   bands?: number|null;
             *   sharedMcs?: boolean;
             *   burstGapSeconds?: number|null;
             *   slices?: Array.<pisched.v1.Slice.$Shape>;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.Configure.$Shape
             */

            /**
             * Constructs a new Configure.
             * @memberof pisched.v1
             * @classdesc Represents a Configure.
             * @constructor
             * @param {pisched.v1.Configure.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Configure = function (properties) {
                this.ratesBps = [];
                this.classes = [];
                this.slices = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Configure rule.
             * @member {string} rule
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.rule = "";

            /**
             * Configure slotSeconds.
             * @member {number|null} slotSeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.slotSeconds = null;

            /**
             * Configure rateTable.
             * @member {string} rateTable
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.rateTable = "";

            /**
             * Configure bandwidthHz.
             * @member {number|null} bandwidthHz
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.bandwidthHz = null;

            /**
             * Configure ratesBps.
             * @member {Array.<number>} ratesBps
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.ratesBps = $util.emptyArray;

            /**
             * Configure classes.
             * @member {Array.<pisched.v1.UserClass>} classes
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.classes = $util.emptyArray;

            /**
             * Configure seed.
             * @member {number} seed
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.seed = 0;

            /**
             * Configure kappa.
             * @member {number} kappa
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.kappa = 0;

            /**
             * Configure beta.
             * @member {number|null} beta
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.beta = null;

            /**
             * Configure pfWindowSlots.
             * @member {number|null} pfWindowSlots
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.pfWindowSlots = null;

            /**
             * Configure staleSeconds.
             * @member {number|null} staleSeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.staleSeconds = null;

            /**
             * Configure expirySeconds.
             * @member {number|null} expirySeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.expirySeconds = null;

            /**
             * Configure memorySeconds.
             * @member {number|null} memorySeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.memorySeconds = null;

            /**
             * Configure maxWaitSeconds.
             * @member {number|null} maxWaitSeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.maxWaitSeconds = null;

            /**
             * Configure bands.
             * @member {number|null} bands
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.bands = null;

            /**
             * Configure sharedMcs.
             * @member {boolean} sharedMcs
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.sharedMcs = false;

            /**
             * Configure burstGapSeconds.
             * @member {number|null} burstGapSeconds
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.burstGapSeconds = null;

            /**
             * Configure slices.
             * @member {Array.<pisched.v1.Slice>} slices
             * @memberof pisched.v1.Configure
             * @instance
             */
            Configure.prototype.slices = $util.emptyArray;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_slotSeconds", {
                get: $util.oneOfGetter($oneOfFields = ["slotSeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_bandwidthHz", {
                get: $util.oneOfGetter($oneOfFields = ["bandwidthHz"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_beta", {
                get: $util.oneOfGetter($oneOfFields = ["beta"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_pfWindowSlots", {
                get: $util.oneOfGetter($oneOfFields = ["pfWindowSlots"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_staleSeconds", {
                get: $util.oneOfGetter($oneOfFields = ["staleSeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_expirySeconds", {
                get: $util.oneOfGetter($oneOfFields = ["expirySeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_memorySeconds", {
                get: $util.oneOfGetter($oneOfFields = ["memorySeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_maxWaitSeconds", {
                get: $util.oneOfGetter($oneOfFields = ["maxWaitSeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_bands", {
                get: $util.oneOfGetter($oneOfFields = ["bands"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Configure.prototype, "_burstGapSeconds", {
                get: $util.oneOfGetter($oneOfFields = ["burstGapSeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Configure message. Does not implicitly {@link pisched.v1.Configure.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Configure
             * @static
             * @param {pisched.v1.Configure.$Properties} message Configure message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Configure.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.rule != null && $Object.hasOwnProperty.call(message, "rule") && message.rule !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.rule);
                if (message.slotSeconds != null && $Object.hasOwnProperty.call(message, "slotSeconds"))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.slotSeconds);
                if (message.rateTable != null && $Object.hasOwnProperty.call(message, "rateTable") && message.rateTable !== "")
                    writer.uint32(/* id 3, wireType 2 =*/26).string(message.rateTable);
                if (message.bandwidthHz != null && $Object.hasOwnProperty.call(message, "bandwidthHz"))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.bandwidthHz);
                if (message.ratesBps != null && message.ratesBps.length)
                    writer.uint32(/* id 5, wireType 2 =*/42).doubles(message.ratesBps);
                if (message.classes != null && message.classes.length)
                    for (let i = 0; i < message.classes.length; ++i)
                        $root.pisched.v1.UserClass.encode(message.classes[i], writer.uint32(/* id 6, wireType 2 =*/50).fork(), _depth + 1).ldelim();
                if (message.seed != null && $Object.hasOwnProperty.call(message, "seed") && message.seed !== 0)
                    writer.uint32(/* id 7, wireType 0 =*/56).uint32(message.seed);
                if (message.kappa != null && $Object.hasOwnProperty.call(message, "kappa") && !$Object.is(message.kappa, 0))
                    writer.uint32(/* id 8, wireType 1 =*/65).double(message.kappa);
                if (message.beta != null && $Object.hasOwnProperty.call(message, "beta"))
                    writer.uint32(/* id 9, wireType 1 =*/73).double(message.beta);
                if (message.pfWindowSlots != null && $Object.hasOwnProperty.call(message, "pfWindowSlots"))
                    writer.uint32(/* id 10, wireType 1 =*/81).double(message.pfWindowSlots);
                if (message.staleSeconds != null && $Object.hasOwnProperty.call(message, "staleSeconds"))
                    writer.uint32(/* id 11, wireType 1 =*/89).double(message.staleSeconds);
                if (message.expirySeconds != null && $Object.hasOwnProperty.call(message, "expirySeconds"))
                    writer.uint32(/* id 12, wireType 1 =*/97).double(message.expirySeconds);
                if (message.memorySeconds != null && $Object.hasOwnProperty.call(message, "memorySeconds"))
                    writer.uint32(/* id 13, wireType 1 =*/105).double(message.memorySeconds);
                if (message.maxWaitSeconds != null && $Object.hasOwnProperty.call(message, "maxWaitSeconds"))
                    writer.uint32(/* id 14, wireType 1 =*/113).double(message.maxWaitSeconds);
                if (message.bands != null && $Object.hasOwnProperty.call(message, "bands"))
                    writer.uint32(/* id 15, wireType 0 =*/120).uint32(message.bands);
                if (message.sharedMcs != null && $Object.hasOwnProperty.call(message, "sharedMcs") && message.sharedMcs !== false)
                    writer.uint32(/* id 16, wireType 0 =*/128).bool(message.sharedMcs);
                if (message.burstGapSeconds != null && $Object.hasOwnProperty.call(message, "burstGapSeconds"))
                    writer.uint32(/* id 17, wireType 1 =*/137).double(message.burstGapSeconds);
                if (message.slices != null && message.slices.length)
                    for (let i = 0; i < message.slices.length; ++i)
                        $root.pisched.v1.Slice.encode(message.slices[i], writer.uint32(/* id 18, wireType 2 =*/146).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Configure message, length delimited. Does not implicitly {@link pisched.v1.Configure.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Configure
             * @static
             * @param {pisched.v1.Configure.$Properties} message Configure message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Configure.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Configure message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Configure
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Configure & pisched.v1.Configure.$Shape} Configure
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Configure.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Configure();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.rule = value;
                            else
                                delete message.rule;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            message.slotSeconds = reader.double();
                            message._slotSeconds = "slotSeconds";
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.rateTable = value;
                            else
                                delete message.rateTable;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            message.bandwidthHz = reader.double();
                            message._bandwidthHz = "bandwidthHz";
                            continue;
                        }
                    case 5: {
                            if (wireType === 2) {
                                if (!(message.ratesBps && message.ratesBps.length))
                                    message.ratesBps = [];
                                reader.doubles(message.ratesBps);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.ratesBps && message.ratesBps.length))
                                message.ratesBps = [];
                            message.ratesBps.push(reader.double());
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            if (!(message.classes && message.classes.length))
                                message.classes = [];
                            message.classes.push($root.pisched.v1.UserClass.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 7: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.seed = value;
                            else
                                delete message.seed;
                            continue;
                        }
                    case 8: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.kappa = value;
                            else
                                delete message.kappa;
                            continue;
                        }
                    case 9: {
                            if (wireType !== 1)
                                break;
                            message.beta = reader.double();
                            message._beta = "beta";
                            continue;
                        }
                    case 10: {
                            if (wireType !== 1)
                                break;
                            message.pfWindowSlots = reader.double();
                            message._pfWindowSlots = "pfWindowSlots";
                            continue;
                        }
                    case 11: {
                            if (wireType !== 1)
                                break;
                            message.staleSeconds = reader.double();
                            message._staleSeconds = "staleSeconds";
                            continue;
                        }
                    case 12: {
                            if (wireType !== 1)
                                break;
                            message.expirySeconds = reader.double();
                            message._expirySeconds = "expirySeconds";
                            continue;
                        }
                    case 13: {
                            if (wireType !== 1)
                                break;
                            message.memorySeconds = reader.double();
                            message._memorySeconds = "memorySeconds";
                            continue;
                        }
                    case 14: {
                            if (wireType !== 1)
                                break;
                            message.maxWaitSeconds = reader.double();
                            message._maxWaitSeconds = "maxWaitSeconds";
                            continue;
                        }
                    case 15: {
                            if (wireType !== 0)
                                break;
                            message.bands = reader.uint32();
                            message._bands = "bands";
                            continue;
                        }
                    case 16: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.bool())
                                message.sharedMcs = value;
                            else
                                delete message.sharedMcs;
                            continue;
                        }
                    case 17: {
                            if (wireType !== 1)
                                break;
                            message.burstGapSeconds = reader.double();
                            message._burstGapSeconds = "burstGapSeconds";
                            continue;
                        }
                    case 18: {
                            if (wireType !== 2)
                                break;
                            if (!(message.slices && message.slices.length))
                                message.slices = [];
                            message.slices.push($root.pisched.v1.Slice.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Configure message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Configure
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Configure & pisched.v1.Configure.$Shape} Configure
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Configure.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Configure;
        })();

        v1.Slice = (function() {

            /**
             * Properties of a Slice.
             * @typedef {Object} pisched.v1.Slice.$Properties
             * @property {string} [name] Slice name
             * @property {number|null} [minPercent] Slice minPercent
             * @property {number|null} [maxPercent] Slice maxPercent
             * @property {number|null} [dedicatedPercent] Slice dedicatedPercent
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Slice.
             * @memberof pisched.v1
             * @interface ISlice
             * @augments pisched.v1.Slice.$Properties
             * @deprecated Use pisched.v1.Slice.$Properties instead.
             */

            /**
             * Shape of a Slice.
             * @typedef {pisched.v1.Slice.$Properties} pisched.v1.Slice.$Shape
             */

            /**
             * Constructs a new Slice.
             * @memberof pisched.v1
             * @classdesc Represents a Slice.
             * @constructor
             * @param {pisched.v1.Slice.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Slice = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Slice name.
             * @member {string} name
             * @memberof pisched.v1.Slice
             * @instance
             */
            Slice.prototype.name = "";

            /**
             * Slice minPercent.
             * @member {number|null} minPercent
             * @memberof pisched.v1.Slice
             * @instance
             */
            Slice.prototype.minPercent = null;

            /**
             * Slice maxPercent.
             * @member {number|null} maxPercent
             * @memberof pisched.v1.Slice
             * @instance
             */
            Slice.prototype.maxPercent = null;

            /**
             * Slice dedicatedPercent.
             * @member {number|null} dedicatedPercent
             * @memberof pisched.v1.Slice
             * @instance
             */
            Slice.prototype.dedicatedPercent = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Slice.prototype, "_minPercent", {
                get: $util.oneOfGetter($oneOfFields = ["minPercent"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Slice.prototype, "_maxPercent", {
                get: $util.oneOfGetter($oneOfFields = ["maxPercent"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Slice.prototype, "_dedicatedPercent", {
                get: $util.oneOfGetter($oneOfFields = ["dedicatedPercent"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Slice message. Does not implicitly {@link pisched.v1.Slice.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Slice
             * @static
             * @param {pisched.v1.Slice.$Properties} message Slice message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Slice.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.name);
                if (message.minPercent != null && $Object.hasOwnProperty.call(message, "minPercent"))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.minPercent);
                if (message.maxPercent != null && $Object.hasOwnProperty.call(message, "maxPercent"))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.maxPercent);
                if (message.dedicatedPercent != null && $Object.hasOwnProperty.call(message, "dedicatedPercent"))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.dedicatedPercent);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Slice message, length delimited. Does not implicitly {@link pisched.v1.Slice.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Slice
             * @static
             * @param {pisched.v1.Slice.$Properties} message Slice message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Slice.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Slice message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Slice
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Slice & pisched.v1.Slice.$Shape} Slice
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Slice.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Slice();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            message.minPercent = reader.double();
                            message._minPercent = "minPercent";
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            message.maxPercent = reader.double();
                            message._maxPercent = "maxPercent";
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            message.dedicatedPercent = reader.double();
                            message._dedicatedPercent = "dedicatedPercent";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Slice message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Slice
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Slice & pisched.v1.Slice.$Shape} Slice
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Slice.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Slice;
        })();

        v1.UserClass = (function() {

            /**
             * Properties of a UserClass.
             * @typedef {Object} pisched.v1.UserClass.$Properties
             * @property {string} [name] UserClass name
             * @property {number|null} [cost] UserClass cost
             * @property {number|null} [meanSizeBits] UserClass meanSizeBits
             * @property {Array.<number>} [probabilities] UserClass probabilities
             * @property {number|null} [gamma] UserClass gamma
             * @property {string|null} [gammaFrom] UserClass gammaFrom
             * @property {number|null} [guaranteedBps] UserClass guaranteedBps
             * @property {number|null} [maxBps] UserClass maxBps
             * @property {number|null} [delayBudgetSeconds] UserClass delayBudgetSeconds
             * @property {number|null} [fiveQi] UserClass fiveQi
             * @property {string|null} [slice] UserClass slice
             * @property {"gamma"|"gammaFrom"} [gammaChoice] UserClass gammaChoice
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a UserClass.
             * @memberof pisched.v1
             * @interface IUserClass
             * @augments pisched.v1.UserClass.$Properties
             * @deprecated Use pisched.v1.UserClass.$Properties instead.
             */

            /**
             * Narrowed shape of a UserClass.
             * @typedef {{
             *   name?: string;
             *   cost?: number|null;
             *   meanSizeBits?: number|null;
             *   probabilities?: Array.<number>;
             *   gamma?: number|null;
             *   gammaFrom?: string|null;
             *   guaranteedBps?: number|null;
             *   maxBps?: number|null;
             *   delayBudgetSeconds?: number|null;
             *   fiveQi?: number|null;
             *   slice?: string|null;
             *   $unknowns?: Array.<Uint8Array>;
             * } & (
             *   ({ gammaChoice?: undefined; gamma?: null; gammaFrom?: null }|{ gammaChoice?: "gamma"; gamma: number; gammaFrom?: null }|{ gammaChoice?: "gammaFrom"; gamma?: null; gammaFrom: string })
             * )} pisched.v1.UserClass.$Shape
             */

            /**
             * Constructs a new UserClass.
             * @memberof pisched.v1
             * @classdesc Represents a UserClass.
             * @constructor
             * @param {pisched.v1.UserClass.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const UserClass = function (properties) {
                this.probabilities = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * UserClass name.
             * @member {string} name
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.name = "";

            /**
             * UserClass cost.
             * @member {number|null} cost
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.cost = null;

            /**
             * UserClass meanSizeBits.
             * @member {number|null} meanSizeBits
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.meanSizeBits = null;

            /**
             * UserClass probabilities.
             * @member {Array.<number>} probabilities
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.probabilities = $util.emptyArray;

            /**
             * UserClass gamma.
             * @member {number|null} gamma
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.gamma = null;

            /**
             * UserClass gammaFrom.
             * @member {string|null} gammaFrom
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.gammaFrom = null;

            /**
             * UserClass guaranteedBps.
             * @member {number|null} guaranteedBps
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.guaranteedBps = null;

            /**
             * UserClass maxBps.
             * @member {number|null} maxBps
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.maxBps = null;

            /**
             * UserClass delayBudgetSeconds.
             * @member {number|null} delayBudgetSeconds
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.delayBudgetSeconds = null;

            /**
             * UserClass fiveQi.
             * @member {number|null} fiveQi
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.fiveQi = null;

            /**
             * UserClass slice.
             * @member {string|null} slice
             * @memberof pisched.v1.UserClass
             * @instance
             */
            UserClass.prototype.slice = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_cost", {
                get: $util.oneOfGetter($oneOfFields = ["cost"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_meanSizeBits", {
                get: $util.oneOfGetter($oneOfFields = ["meanSizeBits"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * UserClass gammaChoice.
             * @member {"gamma"|"gammaFrom"|undefined} gammaChoice
             * @memberof pisched.v1.UserClass
             * @instance
             */
            $Object.defineProperty(UserClass.prototype, "gammaChoice", {
                get: $util.oneOfGetter($oneOfFields = ["gamma", "gammaFrom"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_guaranteedBps", {
                get: $util.oneOfGetter($oneOfFields = ["guaranteedBps"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_maxBps", {
                get: $util.oneOfGetter($oneOfFields = ["maxBps"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_delayBudgetSeconds", {
                get: $util.oneOfGetter($oneOfFields = ["delayBudgetSeconds"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_fiveQi", {
                get: $util.oneOfGetter($oneOfFields = ["fiveQi"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(UserClass.prototype, "_slice", {
                get: $util.oneOfGetter($oneOfFields = ["slice"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified UserClass message. Does not implicitly {@link pisched.v1.UserClass.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.UserClass
             * @static
             * @param {pisched.v1.UserClass.$Properties} message UserClass message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            UserClass.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                    writer.uint32(/* id 1, wireType 2 =*/10).string(message.name);
                if (message.cost != null && $Object.hasOwnProperty.call(message, "cost"))
                    writer.uint32(/* id 2, wireType 1 =*/17).double(message.cost);
                if (message.meanSizeBits != null && $Object.hasOwnProperty.call(message, "meanSizeBits"))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.meanSizeBits);
                if (message.probabilities != null && message.probabilities.length)
                    writer.uint32(/* id 4, wireType 2 =*/34).doubles(message.probabilities);
                if (message.gamma != null && $Object.hasOwnProperty.call(message, "gamma"))
                    writer.uint32(/* id 5, wireType 1 =*/41).double(message.gamma);
                if (message.gammaFrom != null && $Object.hasOwnProperty.call(message, "gammaFrom"))
                    writer.uint32(/* id 6, wireType 2 =*/50).string(message.gammaFrom);
                if (message.guaranteedBps != null && $Object.hasOwnProperty.call(message, "guaranteedBps"))
                    writer.uint32(/* id 7, wireType 1 =*/57).double(message.guaranteedBps);
                if (message.maxBps != null && $Object.hasOwnProperty.call(message, "maxBps"))
                    writer.uint32(/* id 8, wireType 1 =*/65).double(message.maxBps);
                if (message.delayBudgetSeconds != null && $Object.hasOwnProperty.call(message, "delayBudgetSeconds"))
                    writer.uint32(/* id 9, wireType 1 =*/73).double(message.delayBudgetSeconds);
                if (message.fiveQi != null && $Object.hasOwnProperty.call(message, "fiveQi"))
                    writer.uint32(/* id 10, wireType 0 =*/80).uint32(message.fiveQi);
                if (message.slice != null && $Object.hasOwnProperty.call(message, "slice"))
                    writer.uint32(/* id 11, wireType 2 =*/90).string(message.slice);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified UserClass message, length delimited. Does not implicitly {@link pisched.v1.UserClass.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.UserClass
             * @static
             * @param {pisched.v1.UserClass.$Properties} message UserClass message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            UserClass.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a UserClass message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.UserClass
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.UserClass & pisched.v1.UserClass.$Shape} UserClass
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            UserClass.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.UserClass();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.name = value;
                            else
                                delete message.name;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 1)
                                break;
                            message.cost = reader.double();
                            message._cost = "cost";
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            message.meanSizeBits = reader.double();
                            message._meanSizeBits = "meanSizeBits";
                            continue;
                        }
                    case 4: {
                            if (wireType === 2) {
                                if (!(message.probabilities && message.probabilities.length))
                                    message.probabilities = [];
                                reader.doubles(message.probabilities);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.probabilities && message.probabilities.length))
                                message.probabilities = [];
                            message.probabilities.push(reader.double());
                            continue;
                        }
                    case 5: {
                            if (wireType !== 1)
                                break;
                            message.gamma = reader.double();
                            message.gammaChoice = "gamma";
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.gammaFrom = reader.stringVerify();
                            message.gammaChoice = "gammaFrom";
                            continue;
                        }
                    case 7: {
                            if (wireType !== 1)
                                break;
                            message.guaranteedBps = reader.double();
                            message._guaranteedBps = "guaranteedBps";
                            continue;
                        }
                    case 8: {
                            if (wireType !== 1)
                                break;
                            message.maxBps = reader.double();
                            message._maxBps = "maxBps";
                            continue;
                        }
                    case 9: {
                            if (wireType !== 1)
                                break;
                            message.delayBudgetSeconds = reader.double();
                            message._delayBudgetSeconds = "delayBudgetSeconds";
                            continue;
                        }
                    case 10: {
                            if (wireType !== 0)
                                break;
                            message.fiveQi = reader.uint32();
                            message._fiveQi = "fiveQi";
                            continue;
                        }
                    case 11: {
                            if (wireType !== 2)
                                break;
                            message.slice = reader.stringVerify();
                            message._slice = "slice";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a UserClass message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.UserClass
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.UserClass & pisched.v1.UserClass.$Shape} UserClass
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            UserClass.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return UserClass;
        })();

        v1.Configured = (function() {

            /**
             * Properties of a Configured.
             * @typedef {Object} pisched.v1.Configured.$Properties
             * @property {pisched.v1.Configure.$Properties} [effective] Configured effective
             * @property {Array.<string>} [warnings] Configured warnings
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Configured.
             * @memberof pisched.v1
             * @interface IConfigured
             * @augments pisched.v1.Configured.$Properties
             * @deprecated Use pisched.v1.Configured.$Properties instead.
             */

            /**
             * Shape of a Configured.
             * @typedef {{
             *   effective?: pisched.v1.Configure.$Shape;
             *   warnings?: Array.<string>;
             *   $unknowns?: Array.<Uint8Array>;
             * }} pisched.v1.Configured.$Shape
             */

            /**
             * Constructs a new Configured.
             * @memberof pisched.v1
             * @classdesc Represents a Configured.
             * @constructor
             * @param {pisched.v1.Configured.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Configured = function (properties) {
                this.warnings = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Configured effective.
             * @member {pisched.v1.Configure} effective
             * @memberof pisched.v1.Configured
             * @instance
             */
            Configured.prototype.effective = null;

            /**
             * Configured warnings.
             * @member {Array.<string>} warnings
             * @memberof pisched.v1.Configured
             * @instance
             */
            Configured.prototype.warnings = $util.emptyArray;

            /**
             * Encodes the specified Configured message. Does not implicitly {@link pisched.v1.Configured.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Configured
             * @static
             * @param {pisched.v1.Configured.$Properties} message Configured message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Configured.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.effective != null && $Object.hasOwnProperty.call(message, "effective"))
                    $root.pisched.v1.Configure.encode(message.effective, writer.uint32(/* id 1, wireType 2 =*/10).fork(), _depth + 1).ldelim();
                if (message.warnings != null && message.warnings.length)
                    for (let i = 0; i < message.warnings.length; ++i)
                        writer.uint32(/* id 2, wireType 2 =*/18).string(message.warnings[i]);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Configured message, length delimited. Does not implicitly {@link pisched.v1.Configured.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Configured
             * @static
             * @param {pisched.v1.Configured.$Properties} message Configured message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Configured.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Configured message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Configured
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Configured & pisched.v1.Configured.$Shape} Configured
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Configured.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Configured();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.effective = $root.pisched.v1.Configure.decode(reader, reader.size(), $undefined, _depth + 1, message.effective);
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.warnings && message.warnings.length))
                                message.warnings = [];
                            message.warnings.push(reader.stringVerify());
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Configured message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Configured
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Configured & pisched.v1.Configured.$Shape} Configured
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Configured.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Configured;
        })();

        v1.SlotReport = (function() {

            /**
             * Properties of a SlotReport.
             * @typedef {Object} pisched.v1.SlotReport.$Properties
             * @property {number} [slot] SlotReport slot
             * @property {Array.<pisched.v1.Arrival.$Properties>} [arrivals] SlotReport arrivals
             * @property {Array.<number>} [departures] SlotReport departures
             * @property {Array.<number>} [users] SlotReport users
             * @property {Array.<number>} [conditions] SlotReport conditions
             * @property {Array.<number>} [backlogBits] SlotReport backlogBits
             * @property {Array.<number>} [bandConditions] SlotReport bandConditions
             * @property {Array.<number>} [deliveredBits] SlotReport deliveredBits
             * @property {Array.<number>} [costs] SlotReport costs
             * @property {Array.<number>} [busyBands] SlotReport busyBands
             * @property {Array.<number>} [blockedUsers] SlotReport blockedUsers
             * @property {Array.<pisched.v1.Slice.$Properties>} [slices] SlotReport slices
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a SlotReport.
             * @memberof pisched.v1
             * @interface ISlotReport
             * @augments pisched.v1.SlotReport.$Properties
             * @deprecated Use pisched.v1.SlotReport.$Properties instead.
             */

            /**
             * Shape of a SlotReport.
             * @typedef {pisched.v1.SlotReport.$Properties} pisched.v1.SlotReport.$Shape
             */

            /**
             * Constructs a new SlotReport.
             * @memberof pisched.v1
             * @classdesc Represents a SlotReport.
             * @constructor
             * @param {pisched.v1.SlotReport.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const SlotReport = function (properties) {
                this.arrivals = [];
                this.departures = [];
                this.users = [];
                this.conditions = [];
                this.backlogBits = [];
                this.bandConditions = [];
                this.deliveredBits = [];
                this.costs = [];
                this.busyBands = [];
                this.blockedUsers = [];
                this.slices = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * SlotReport slot.
             * @member {number} slot
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.slot = 0;

            /**
             * SlotReport arrivals.
             * @member {Array.<pisched.v1.Arrival>} arrivals
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.arrivals = $util.emptyArray;

            /**
             * SlotReport departures.
             * @member {Array.<number>} departures
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.departures = $util.emptyArray;

            /**
             * SlotReport users.
             * @member {Array.<number>} users
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.users = $util.emptyArray;

            /**
             * SlotReport conditions.
             * @member {Array.<number>} conditions
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.conditions = $util.emptyArray;

            /**
             * SlotReport backlogBits.
             * @member {Array.<number>} backlogBits
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.backlogBits = $util.emptyArray;

            /**
             * SlotReport bandConditions.
             * @member {Array.<number>} bandConditions
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.bandConditions = $util.emptyArray;

            /**
             * SlotReport deliveredBits.
             * @member {Array.<number>} deliveredBits
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.deliveredBits = $util.emptyArray;

            /**
             * SlotReport costs.
             * @member {Array.<number>} costs
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.costs = $util.emptyArray;

            /**
             * SlotReport busyBands.
             * @member {Array.<number>} busyBands
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.busyBands = $util.emptyArray;

            /**
             * SlotReport blockedUsers.
             * @member {Array.<number>} blockedUsers
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.blockedUsers = $util.emptyArray;

            /**
             * SlotReport slices.
             * @member {Array.<pisched.v1.Slice>} slices
             * @memberof pisched.v1.SlotReport
             * @instance
             */
            SlotReport.prototype.slices = $util.emptyArray;

            /**
             * Encodes the specified SlotReport message. Does not implicitly {@link pisched.v1.SlotReport.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.SlotReport
             * @static
             * @param {pisched.v1.SlotReport.$Properties} message SlotReport message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            SlotReport.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.slot != null && $Object.hasOwnProperty.call(message, "slot") && message.slot !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.slot);
                if (message.arrivals != null && message.arrivals.length)
                    for (let i = 0; i < message.arrivals.length; ++i)
                        $root.pisched.v1.Arrival.encode(message.arrivals[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.departures != null && message.departures.length)
                    writer.uint32(/* id 3, wireType 2 =*/26).uint32s(message.departures);
                if (message.users != null && message.users.length)
                    writer.uint32(/* id 4, wireType 2 =*/34).uint32s(message.users);
                if (message.conditions != null && message.conditions.length)
                    writer.uint32(/* id 5, wireType 2 =*/42).uint32s(message.conditions);
                if (message.backlogBits != null && message.backlogBits.length)
                    writer.uint32(/* id 6, wireType 2 =*/50).doubles(message.backlogBits);
                if (message.bandConditions != null && message.bandConditions.length)
                    writer.uint32(/* id 7, wireType 2 =*/58).uint32s(message.bandConditions);
                if (message.deliveredBits != null && message.deliveredBits.length)
                    writer.uint32(/* id 8, wireType 2 =*/66).doubles(message.deliveredBits);
                if (message.costs != null && message.costs.length)
                    writer.uint32(/* id 9, wireType 2 =*/74).doubles(message.costs);
                if (message.busyBands != null && message.busyBands.length)
                    writer.uint32(/* id 10, wireType 2 =*/82).uint32s(message.busyBands);
                if (message.blockedUsers != null && message.blockedUsers.length)
                    writer.uint32(/* id 11, wireType 2 =*/90).uint32s(message.blockedUsers);
                if (message.slices != null && message.slices.length)
                    for (let i = 0; i < message.slices.length; ++i)
                        $root.pisched.v1.Slice.encode(message.slices[i], writer.uint32(/* id 12, wireType 2 =*/98).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified SlotReport message, length delimited. Does not implicitly {@link pisched.v1.SlotReport.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.SlotReport
             * @static
             * @param {pisched.v1.SlotReport.$Properties} message SlotReport message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            SlotReport.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a SlotReport message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.SlotReport
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape} SlotReport
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            SlotReport.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.SlotReport();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.slot = value;
                            else
                                delete message.slot;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.arrivals && message.arrivals.length))
                                message.arrivals = [];
                            message.arrivals.push($root.pisched.v1.Arrival.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType === 2) {
                                if (!(message.departures && message.departures.length))
                                    message.departures = [];
                                reader.uint32s(message.departures);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.departures && message.departures.length))
                                message.departures = [];
                            message.departures.push(reader.uint32());
                            continue;
                        }
                    case 4: {
                            if (wireType === 2) {
                                if (!(message.users && message.users.length))
                                    message.users = [];
                                reader.uint32s(message.users);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.users && message.users.length))
                                message.users = [];
                            message.users.push(reader.uint32());
                            continue;
                        }
                    case 5: {
                            if (wireType === 2) {
                                if (!(message.conditions && message.conditions.length))
                                    message.conditions = [];
                                reader.uint32s(message.conditions);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.conditions && message.conditions.length))
                                message.conditions = [];
                            message.conditions.push(reader.uint32());
                            continue;
                        }
                    case 6: {
                            if (wireType === 2) {
                                if (!(message.backlogBits && message.backlogBits.length))
                                    message.backlogBits = [];
                                reader.doubles(message.backlogBits);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.backlogBits && message.backlogBits.length))
                                message.backlogBits = [];
                            message.backlogBits.push(reader.double());
                            continue;
                        }
                    case 7: {
                            if (wireType === 2) {
                                if (!(message.bandConditions && message.bandConditions.length))
                                    message.bandConditions = [];
                                reader.uint32s(message.bandConditions);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.bandConditions && message.bandConditions.length))
                                message.bandConditions = [];
                            message.bandConditions.push(reader.uint32());
                            continue;
                        }
                    case 8: {
                            if (wireType === 2) {
                                if (!(message.deliveredBits && message.deliveredBits.length))
                                    message.deliveredBits = [];
                                reader.doubles(message.deliveredBits);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.deliveredBits && message.deliveredBits.length))
                                message.deliveredBits = [];
                            message.deliveredBits.push(reader.double());
                            continue;
                        }
                    case 9: {
                            if (wireType === 2) {
                                if (!(message.costs && message.costs.length))
                                    message.costs = [];
                                reader.doubles(message.costs);
                                continue;
                            }
                            if (wireType !== 1)
                                break;
                            if (!(message.costs && message.costs.length))
                                message.costs = [];
                            message.costs.push(reader.double());
                            continue;
                        }
                    case 10: {
                            if (wireType === 2) {
                                if (!(message.busyBands && message.busyBands.length))
                                    message.busyBands = [];
                                reader.uint32s(message.busyBands);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.busyBands && message.busyBands.length))
                                message.busyBands = [];
                            message.busyBands.push(reader.uint32());
                            continue;
                        }
                    case 11: {
                            if (wireType === 2) {
                                if (!(message.blockedUsers && message.blockedUsers.length))
                                    message.blockedUsers = [];
                                reader.uint32s(message.blockedUsers);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.blockedUsers && message.blockedUsers.length))
                                message.blockedUsers = [];
                            message.blockedUsers.push(reader.uint32());
                            continue;
                        }
                    case 12: {
                            if (wireType !== 2)
                                break;
                            if (!(message.slices && message.slices.length))
                                message.slices = [];
                            message.slices.push($root.pisched.v1.Slice.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a SlotReport message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.SlotReport
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape} SlotReport
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            SlotReport.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return SlotReport;
        })();

        v1.Arrival = (function() {

            /**
             * Properties of an Arrival.
             * @typedef {Object} pisched.v1.Arrival.$Properties
             * @property {number} [user] Arrival user
             * @property {string} [className] Arrival className
             * @property {number|null} [cost] Arrival cost
             * @property {number|null} [sizeBits] Arrival sizeBits
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Arrival.
             * @memberof pisched.v1
             * @interface IArrival
             * @augments pisched.v1.Arrival.$Properties
             * @deprecated Use pisched.v1.Arrival.$Properties instead.
             */

            /**
             * Shape of an Arrival.
             * @typedef {pisched.v1.Arrival.$Properties} pisched.v1.Arrival.$Shape
             */

            /**
             * Constructs a new Arrival.
             * @memberof pisched.v1
             * @classdesc Represents an Arrival.
             * @constructor
             * @param {pisched.v1.Arrival.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Arrival = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Arrival user.
             * @member {number} user
             * @memberof pisched.v1.Arrival
             * @instance
             */
            Arrival.prototype.user = 0;

            /**
             * Arrival className.
             * @member {string} className
             * @memberof pisched.v1.Arrival
             * @instance
             */
            Arrival.prototype.className = "";

            /**
             * Arrival cost.
             * @member {number|null} cost
             * @memberof pisched.v1.Arrival
             * @instance
             */
            Arrival.prototype.cost = null;

            /**
             * Arrival sizeBits.
             * @member {number|null} sizeBits
             * @memberof pisched.v1.Arrival
             * @instance
             */
            Arrival.prototype.sizeBits = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Arrival.prototype, "_cost", {
                get: $util.oneOfGetter($oneOfFields = ["cost"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Arrival.prototype, "_sizeBits", {
                get: $util.oneOfGetter($oneOfFields = ["sizeBits"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Arrival message. Does not implicitly {@link pisched.v1.Arrival.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Arrival
             * @static
             * @param {pisched.v1.Arrival.$Properties} message Arrival message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Arrival.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.user != null && $Object.hasOwnProperty.call(message, "user") && message.user !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.user);
                if (message.className != null && $Object.hasOwnProperty.call(message, "className") && message.className !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.className);
                if (message.cost != null && $Object.hasOwnProperty.call(message, "cost"))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.cost);
                if (message.sizeBits != null && $Object.hasOwnProperty.call(message, "sizeBits"))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.sizeBits);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Arrival message, length delimited. Does not implicitly {@link pisched.v1.Arrival.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Arrival
             * @static
             * @param {pisched.v1.Arrival.$Properties} message Arrival message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Arrival.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes an Arrival message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Arrival
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Arrival & pisched.v1.Arrival.$Shape} Arrival
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Arrival.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Arrival();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.user = value;
                            else
                                delete message.user;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.className = value;
                            else
                                delete message.className;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            message.cost = reader.double();
                            message._cost = "cost";
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            message.sizeBits = reader.double();
                            message._sizeBits = "sizeBits";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes an Arrival message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Arrival
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Arrival & pisched.v1.Arrival.$Shape} Arrival
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Arrival.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Arrival;
        })();

        v1.Decision = (function() {

            /**
             * Properties of a Decision.
             * @typedef {Object} pisched.v1.Decision.$Properties
             * @property {number} [slot] Decision slot
             * @property {Array.<pisched.v1.Grant.$Properties>} [grants] Decision grants
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Decision.
             * @memberof pisched.v1
             * @interface IDecision
             * @augments pisched.v1.Decision.$Properties
             * @deprecated Use pisched.v1.Decision.$Properties instead.
             */

            /**
             * Shape of a Decision.
             * @typedef {pisched.v1.Decision.$Properties} pisched.v1.Decision.$Shape
             */

            /**
             * Constructs a new Decision.
             * @memberof pisched.v1
             * @classdesc Represents a Decision.
             * @constructor
             * @param {pisched.v1.Decision.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Decision = function (properties) {
                this.grants = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Decision slot.
             * @member {number} slot
             * @memberof pisched.v1.Decision
             * @instance
             */
            Decision.prototype.slot = 0;

            /**
             * Decision grants.
             * @member {Array.<pisched.v1.Grant>} grants
             * @memberof pisched.v1.Decision
             * @instance
             */
            Decision.prototype.grants = $util.emptyArray;

            /**
             * Encodes the specified Decision message. Does not implicitly {@link pisched.v1.Decision.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Decision
             * @static
             * @param {pisched.v1.Decision.$Properties} message Decision message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Decision.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.slot != null && $Object.hasOwnProperty.call(message, "slot") && message.slot !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.slot);
                if (message.grants != null && message.grants.length)
                    for (let i = 0; i < message.grants.length; ++i)
                        $root.pisched.v1.Grant.encode(message.grants[i], writer.uint32(/* id 2, wireType 2 =*/18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Decision message, length delimited. Does not implicitly {@link pisched.v1.Decision.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Decision
             * @static
             * @param {pisched.v1.Decision.$Properties} message Decision message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Decision.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Decision message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Decision
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Decision & pisched.v1.Decision.$Shape} Decision
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Decision.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Decision();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.slot = value;
                            else
                                delete message.slot;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.grants && message.grants.length))
                                message.grants = [];
                            message.grants.push($root.pisched.v1.Grant.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Decision message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Decision
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Decision & pisched.v1.Decision.$Shape} Decision
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Decision.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Decision;
        })();

        v1.Grant = (function() {

            /**
             * Properties of a Grant.
             * @typedef {Object} pisched.v1.Grant.$Properties
             * @property {number} [user] Grant user
             * @property {number} [condition] Grant condition
             * @property {number} [rateBps] Grant rateBps
             * @property {number} [index] Grant index
             * @property {number|null} [band] Grant band
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of a Grant.
             * @memberof pisched.v1
             * @interface IGrant
             * @augments pisched.v1.Grant.$Properties
             * @deprecated Use pisched.v1.Grant.$Properties instead.
             */

            /**
             * Shape of a Grant.
             * @typedef {pisched.v1.Grant.$Properties} pisched.v1.Grant.$Shape
             */

            /**
             * Constructs a new Grant.
             * @memberof pisched.v1
             * @classdesc Represents a Grant.
             * @constructor
             * @param {pisched.v1.Grant.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Grant = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Grant user.
             * @member {number} user
             * @memberof pisched.v1.Grant
             * @instance
             */
            Grant.prototype.user = 0;

            /**
             * Grant condition.
             * @member {number} condition
             * @memberof pisched.v1.Grant
             * @instance
             */
            Grant.prototype.condition = 0;

            /**
             * Grant rateBps.
             * @member {number} rateBps
             * @memberof pisched.v1.Grant
             * @instance
             */
            Grant.prototype.rateBps = 0;

            /**
             * Grant index.
             * @member {number} index
             * @memberof pisched.v1.Grant
             * @instance
             */
            Grant.prototype.index = 0;

            /**
             * Grant band.
             * @member {number|null} band
             * @memberof pisched.v1.Grant
             * @instance
             */
            Grant.prototype.band = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Grant.prototype, "_band", {
                get: $util.oneOfGetter($oneOfFields = ["band"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Grant message. Does not implicitly {@link pisched.v1.Grant.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Grant
             * @static
             * @param {pisched.v1.Grant.$Properties} message Grant message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Grant.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.user != null && $Object.hasOwnProperty.call(message, "user") && message.user !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).uint32(message.user);
                if (message.condition != null && $Object.hasOwnProperty.call(message, "condition") && message.condition !== 0)
                    writer.uint32(/* id 2, wireType 0 =*/16).uint32(message.condition);
                if (message.rateBps != null && $Object.hasOwnProperty.call(message, "rateBps") && !$Object.is(message.rateBps, 0))
                    writer.uint32(/* id 3, wireType 1 =*/25).double(message.rateBps);
                if (message.index != null && $Object.hasOwnProperty.call(message, "index") && !$Object.is(message.index, 0))
                    writer.uint32(/* id 4, wireType 1 =*/33).double(message.index);
                if (message.band != null && $Object.hasOwnProperty.call(message, "band"))
                    writer.uint32(/* id 5, wireType 0 =*/40).uint32(message.band);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Grant message, length delimited. Does not implicitly {@link pisched.v1.Grant.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Grant
             * @static
             * @param {pisched.v1.Grant.$Properties} message Grant message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Grant.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes a Grant message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Grant
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Grant & pisched.v1.Grant.$Shape} Grant
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Grant.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Grant();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.user = value;
                            else
                                delete message.user;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.condition = value;
                            else
                                delete message.condition;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.rateBps = value;
                            else
                                delete message.rateBps;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 1)
                                break;
                            if (!$Object.is(value = reader.double(), 0))
                                message.index = value;
                            else
                                delete message.index;
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            message.band = reader.uint32();
                            message._band = "band";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes a Grant message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Grant
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Grant & pisched.v1.Grant.$Shape} Grant
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Grant.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Grant;
        })();

        v1.Error = (function() {

            /**
             * Properties of an Error.
             * @typedef {Object} pisched.v1.Error.$Properties
             * @property {pisched.v1.ErrorCode} [code] Error code
             * @property {string} [message] Error message
             * @property {number} [slot] Error slot
             * @property {number|null} [status] Error status
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */

            /**
             * Properties of an Error.
             * @memberof pisched.v1
             * @interface IError
             * @augments pisched.v1.Error.$Properties
             * @deprecated Use pisched.v1.Error.$Properties instead.
             */

            /**
             * Shape of an Error.
             * @typedef {pisched.v1.Error.$Properties} pisched.v1.Error.$Shape
             */

            /**
             * Constructs a new Error.
             * @memberof pisched.v1
             * @classdesc Represents an Error.
             * @constructor
             * @param {pisched.v1.Error.$Properties=} [properties] Properties to set
             * @property {Array.<Uint8Array>} [$unknowns] Unknown fields preserved while decoding when enabled
             */
            const Error = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            /**
             * Error code.
             * @member {pisched.v1.ErrorCode} code
             * @memberof pisched.v1.Error
             * @instance
             */
            Error.prototype.code = 0;

            /**
             * Error message.
             * @member {string} message
             * @memberof pisched.v1.Error
             * @instance
             */
            Error.prototype.message = "";

            /**
             * Error slot.
             * @member {number} slot
             * @memberof pisched.v1.Error
             * @instance
             */
            Error.prototype.slot = 0;

            /**
             * Error status.
             * @member {number|null} status
             * @memberof pisched.v1.Error
             * @instance
             */
            Error.prototype.status = null;

            // OneOf field names bound to virtual getters and setters
            let $oneOfFields;

            // Virtual OneOf for proto3 optional field
            $Object.defineProperty(Error.prototype, "_status", {
                get: $util.oneOfGetter($oneOfFields = ["status"]),
                set: $util.oneOfSetter($oneOfFields)
            });

            /**
             * Encodes the specified Error message. Does not implicitly {@link pisched.v1.Error.verify|verify} messages.
             * @function encode
             * @memberof pisched.v1.Error
             * @static
             * @param {pisched.v1.Error.$Properties} message Error message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Error.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.code != null && $Object.hasOwnProperty.call(message, "code") && message.code !== 0)
                    writer.uint32(/* id 1, wireType 0 =*/8).int32(message.code);
                if (message.message != null && $Object.hasOwnProperty.call(message, "message") && message.message !== "")
                    writer.uint32(/* id 2, wireType 2 =*/18).string(message.message);
                if (message.slot != null && $Object.hasOwnProperty.call(message, "slot") && message.slot !== 0)
                    writer.uint32(/* id 3, wireType 0 =*/24).uint32(message.slot);
                if (message.status != null && $Object.hasOwnProperty.call(message, "status"))
                    writer.uint32(/* id 4, wireType 0 =*/32).uint32(message.status);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            /**
             * Encodes the specified Error message, length delimited. Does not implicitly {@link pisched.v1.Error.verify|verify} messages.
             * @function encodeDelimited
             * @memberof pisched.v1.Error
             * @static
             * @param {pisched.v1.Error.$Properties} message Error message or plain object to encode
             * @param {$protobuf.Writer} [writer] Writer to encode to
             * @returns {$protobuf.Writer} Writer
             */
            Error.encodeDelimited = function(message, writer) {
                return this.encode(message, (writer || $Writer.create()).fork()).ldelim();
            };

            /**
             * Decodes an Error message from the specified reader or buffer.
             * @function decode
             * @memberof pisched.v1.Error
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @param {number} [length] Message length if known beforehand
             * @returns {pisched.v1.Error & pisched.v1.Error.$Shape} Error
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Error.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.pisched.v1.Error();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.int32())
                                message.code = value;
                            else
                                delete message.code;
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if ((value = reader.stringVerify()).length)
                                message.message = value;
                            else
                                delete message.message;
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            if (value = reader.uint32())
                                message.slot = value;
                            else
                                delete message.slot;
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            message.status = reader.uint32();
                            message._status = "status";
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            /**
             * Decodes an Error message from the specified reader or buffer, length delimited.
             * @function decodeDelimited
             * @memberof pisched.v1.Error
             * @static
             * @param {$protobuf.Reader|Uint8Array} reader Reader or buffer to decode from
             * @returns {pisched.v1.Error & pisched.v1.Error.$Shape} Error
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            Error.decodeDelimited = function(reader) {
                if (!(reader instanceof $Reader))
                    reader = new $Reader(reader);
                return this.decode(reader, reader.size());
            };

            return Error;
        })();

        /**
         * ErrorCode enum.
         * @name pisched.v1.ErrorCode
         * @enum {number}
         * @property {number} ERROR_CODE_UNSPECIFIED=0 ERROR_CODE_UNSPECIFIED value
         * @property {number} ERROR_CODE_MALFORMED=1 ERROR_CODE_MALFORMED value
         * @property {number} ERROR_CODE_INVALID_CONFIGURE=2 ERROR_CODE_INVALID_CONFIGURE value
         * @property {number} ERROR_CODE_INVALID_REPORT=3 ERROR_CODE_INVALID_REPORT value
         * @property {number} ERROR_CODE_LIMIT_EXCEEDED=4 ERROR_CODE_LIMIT_EXCEEDED value
         * @property {number} ERROR_CODE_CELL_UNAVAILABLE=5 ERROR_CODE_CELL_UNAVAILABLE value
         * @property {number} ERROR_CODE_RULE_FAILED=6 ERROR_CODE_RULE_FAILED value
         */
        v1.ErrorCode = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "ERROR_CODE_UNSPECIFIED"] = 0;
            values[valuesById[1] = "ERROR_CODE_MALFORMED"] = 1;
            values[valuesById[2] = "ERROR_CODE_INVALID_CONFIGURE"] = 2;
            values[valuesById[3] = "ERROR_CODE_INVALID_REPORT"] = 3;
            values[valuesById[4] = "ERROR_CODE_LIMIT_EXCEEDED"] = 4;
            values[valuesById[5] = "ERROR_CODE_CELL_UNAVAILABLE"] = 5;
            values[valuesById[6] = "ERROR_CODE_RULE_FAILED"] = 6;
            return values;
        })();

        return v1;
    })();

    return pisched;
})();

export {
  $root as default
};
