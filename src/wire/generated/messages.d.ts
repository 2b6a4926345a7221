import * as $protobuf from "protobufjs/minimal.js";
import Long = require("long");

/** Namespace pisched. */
export namespace pisched {

    /** Namespace v1. */
    namespace v1 {

        /**
         * Properties of a RecordingHeader.
         * @deprecated Use pisched.v1.RecordingHeader.$Properties instead.
         */
        interface IRecordingHeader extends pisched.v1.RecordingHeader.$Properties {
        }

        /** Represents a RecordingHeader. */
        class RecordingHeader {

            /**
             * Constructs a new RecordingHeader.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.RecordingHeader.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RecordingHeader formatVersion. */
            formatVersion: number;

            /** RecordingHeader cell. */
            cell: string;

            /** RecordingHeader startedAt. */
            startedAt: string;

            /** RecordingHeader configure. */
            configure: pisched.v1.Configure;

            /** RecordingHeader coreRevision. */
            coreRevision: number;

            /** RecordingHeader plugin. */
            plugin: pisched.v1.Plugin;

            /**
             * Encodes the specified RecordingHeader message. Does not implicitly {@link pisched.v1.RecordingHeader.verify|verify} messages.
             * @param message RecordingHeader message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.RecordingHeader.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified RecordingHeader message, length delimited. Does not implicitly {@link pisched.v1.RecordingHeader.verify|verify} messages.
             * @param message RecordingHeader message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.RecordingHeader.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RecordingHeader message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape} RecordingHeader
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape;

            /**
             * Decodes a RecordingHeader message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape} RecordingHeader
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.RecordingHeader & pisched.v1.RecordingHeader.$Shape;
        }

        namespace RecordingHeader {

            /** Properties of a RecordingHeader. */
            interface $Properties {

                /** RecordingHeader formatVersion */
                formatVersion?: number;

                /** RecordingHeader cell */
                cell?: string;

                /** RecordingHeader startedAt */
                startedAt?: string;

                /** RecordingHeader configure */
                configure?: pisched.v1.Configure.$Properties;

                /** RecordingHeader coreRevision */
                coreRevision?: number;

                /** RecordingHeader plugin */
                plugin?: pisched.v1.Plugin.$Properties;

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RecordingHeader. */
            type $Shape = {
              formatVersion?: number;
              cell?: string;
              startedAt?: string;
              configure?: pisched.v1.Configure.$Shape;
              coreRevision?: number;
              plugin?: pisched.v1.Plugin.$Shape;
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a Plugin.
         * @deprecated Use pisched.v1.Plugin.$Properties instead.
         */
        interface IPlugin extends pisched.v1.Plugin.$Properties {
        }

        /** Represents a Plugin. */
        class Plugin {

            /**
             * Constructs a new Plugin.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Plugin.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Plugin file. */
            file: string;

            /** Plugin sha256. */
            sha256: string;

            /**
             * Encodes the specified Plugin message. Does not implicitly {@link pisched.v1.Plugin.verify|verify} messages.
             * @param message Plugin message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Plugin.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Plugin message, length delimited. Does not implicitly {@link pisched.v1.Plugin.verify|verify} messages.
             * @param message Plugin message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Plugin.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Plugin message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Plugin & pisched.v1.Plugin.$Shape} Plugin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Plugin & pisched.v1.Plugin.$Shape;

            /**
             * Decodes a Plugin message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Plugin & pisched.v1.Plugin.$Shape} Plugin
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Plugin & pisched.v1.Plugin.$Shape;
        }

        namespace Plugin {

            /** Properties of a Plugin. */
            interface $Properties {

                /** Plugin file */
                file?: string;

                /** Plugin sha256 */
                sha256?: string;

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Plugin. */
            type $Shape = pisched.v1.Plugin.$Properties;
        }

        /**
         * Properties of a RecordedSlot.
         * @deprecated Use pisched.v1.RecordedSlot.$Properties instead.
         */
        interface IRecordedSlot extends pisched.v1.RecordedSlot.$Properties {
        }

        /** Represents a RecordedSlot. */
        class RecordedSlot {

            /**
             * Constructs a new RecordedSlot.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.RecordedSlot.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** RecordedSlot request. */
            request: pisched.v1.ClientMessage;

            /** RecordedSlot reply. */
            reply: pisched.v1.ServerMessage;

            /**
             * Encodes the specified RecordedSlot message. Does not implicitly {@link pisched.v1.RecordedSlot.verify|verify} messages.
             * @param message RecordedSlot message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.RecordedSlot.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified RecordedSlot message, length delimited. Does not implicitly {@link pisched.v1.RecordedSlot.verify|verify} messages.
             * @param message RecordedSlot message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.RecordedSlot.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a RecordedSlot message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape} RecordedSlot
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape;

            /**
             * Decodes a RecordedSlot message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape} RecordedSlot
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.RecordedSlot & pisched.v1.RecordedSlot.$Shape;
        }

        namespace RecordedSlot {

            /** Properties of a RecordedSlot. */
            interface $Properties {

                /** RecordedSlot request */
                request?: pisched.v1.ClientMessage.$Properties;

                /** RecordedSlot reply */
                reply?: pisched.v1.ServerMessage.$Properties;

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a RecordedSlot. */
            type $Shape = {
              request?: pisched.v1.ClientMessage.$Shape;
              reply?: pisched.v1.ServerMessage.$Shape;
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a ClientMessage.
         * @deprecated Use pisched.v1.ClientMessage.$Properties instead.
         */
        interface IClientMessage extends pisched.v1.ClientMessage.$Properties {
        }

        /** Represents a ClientMessage. */
        class ClientMessage {

            /**
             * Constructs a new ClientMessage.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.ClientMessage.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ClientMessage configure. */
            configure: (pisched.v1.Configure|null);

            /** ClientMessage report. */
            report: (pisched.v1.SlotReport|null);

            /** ClientMessage body. */
            body?: ("configure"|"report");

            /**
             * Encodes the specified ClientMessage message. Does not implicitly {@link pisched.v1.ClientMessage.verify|verify} messages.
             * @param message ClientMessage message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.ClientMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified ClientMessage message, length delimited. Does not implicitly {@link pisched.v1.ClientMessage.verify|verify} messages.
             * @param message ClientMessage message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.ClientMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a ClientMessage message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape} ClientMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape;

            /**
             * Decodes a ClientMessage message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape} ClientMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.ClientMessage & pisched.v1.ClientMessage.$Shape;
        }

        namespace ClientMessage {

            /** Properties of a ClientMessage. */
            interface $Properties {

                /** ClientMessage configure */
                configure?: (pisched.v1.Configure.$Properties|null);

                /** ClientMessage report */
                report?: (pisched.v1.SlotReport.$Properties|null);

                /** ClientMessage body */
                body?: ("configure"|"report");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of a ClientMessage. */
            type $Shape = {
              configure?: pisched.v1.Configure.$Shape|null;
              report?: pisched.v1.SlotReport.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ body?: undefined; configure?: null; report?: null }|{ body?: "configure"; configure: pisched.v1.Configure.$Shape; report?: null }|{ body?: "report"; configure?: null; report: pisched.v1.SlotReport.$Shape })
            );
        }

        /**
         * Properties of a ServerMessage.
         * @deprecated Use pisched.v1.ServerMessage.$Properties instead.
         */
        interface IServerMessage extends pisched.v1.ServerMessage.$Properties {
        }

        /** Represents a ServerMessage. */
        class ServerMessage {

            /**
             * Constructs a new ServerMessage.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.ServerMessage.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** ServerMessage configured. */
            configured: (pisched.v1.Configured|null);

            /** ServerMessage decision. */
            decision: (pisched.v1.Decision|null);

            /** ServerMessage error. */
            error: (pisched.v1.Error|null);

            /** ServerMessage body. */
            body?: ("configured"|"decision"|"error");

            /**
             * Encodes the specified ServerMessage message. Does not implicitly {@link pisched.v1.ServerMessage.verify|verify} messages.
             * @param message ServerMessage message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.ServerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified ServerMessage message, length delimited. Does not implicitly {@link pisched.v1.ServerMessage.verify|verify} messages.
             * @param message ServerMessage message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.ServerMessage.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a ServerMessage message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape} ServerMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape;

            /**
             * Decodes a ServerMessage message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape} ServerMessage
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.ServerMessage & pisched.v1.ServerMessage.$Shape;
        }

        namespace ServerMessage {

            /** Properties of a ServerMessage. */
            interface $Properties {

                /** ServerMessage configured */
                configured?: (pisched.v1.Configured.$Properties|null);

                /** ServerMessage decision */
                decision?: (pisched.v1.Decision.$Properties|null);

                /** ServerMessage error */
                error?: (pisched.v1.Error.$Properties|null);

                /** ServerMessage body */
                body?: ("configured"|"decision"|"error");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of a ServerMessage. */
            type $Shape = {
              configured?: pisched.v1.Configured.$Shape|null;
              decision?: pisched.v1.Decision.$Shape|null;
              error?: pisched.v1.Error.$Shape|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ body?: undefined; configured?: null; decision?: null; error?: null }|{ body?: "configured"; configured: pisched.v1.Configured.$Shape; decision?: null; error?: null }|{ body?: "decision"; configured?: null; decision: pisched.v1.Decision.$Shape; error?: null }|{ body?: "error"; configured?: null; decision?: null; error: pisched.v1.Error.$Shape })
            );
        }

        /**
         * Properties of a Batch.
         * @deprecated Use pisched.v1.Batch.$Properties instead.
         */
        interface IBatch extends pisched.v1.Batch.$Properties {
        }

        /** Represents a Batch. */
        class Batch {

            /**
             * Constructs a new Batch.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Batch.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Batch items. */
            items: pisched.v1.BatchItem[];

            /**
             * Encodes the specified Batch message. Does not implicitly {@link pisched.v1.Batch.verify|verify} messages.
             * @param message Batch message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Batch.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Batch message, length delimited. Does not implicitly {@link pisched.v1.Batch.verify|verify} messages.
             * @param message Batch message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Batch.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Batch message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Batch & pisched.v1.Batch.$Shape} Batch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Batch & pisched.v1.Batch.$Shape;

            /**
             * Decodes a Batch message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Batch & pisched.v1.Batch.$Shape} Batch
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Batch & pisched.v1.Batch.$Shape;
        }

        namespace Batch {

            /** Properties of a Batch. */
            interface $Properties {

                /** Batch items */
                items?: pisched.v1.BatchItem.$Properties[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Batch. */
            type $Shape = {
              items?: pisched.v1.BatchItem.$Shape[];
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a BatchItem.
         * @deprecated Use pisched.v1.BatchItem.$Properties instead.
         */
        interface IBatchItem extends pisched.v1.BatchItem.$Properties {
        }

        /** Represents a BatchItem. */
        class BatchItem {

            /**
             * Constructs a new BatchItem.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.BatchItem.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** BatchItem cell. */
            cell: number;

            /** BatchItem message. */
            message: pisched.v1.ClientMessage;

            /**
             * Encodes the specified BatchItem message. Does not implicitly {@link pisched.v1.BatchItem.verify|verify} messages.
             * @param message BatchItem message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.BatchItem.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified BatchItem message, length delimited. Does not implicitly {@link pisched.v1.BatchItem.verify|verify} messages.
             * @param message BatchItem message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.BatchItem.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a BatchItem message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape} BatchItem
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape;

            /**
             * Decodes a BatchItem message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape} BatchItem
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.BatchItem & pisched.v1.BatchItem.$Shape;
        }

        namespace BatchItem {

            /** Properties of a BatchItem. */
            interface $Properties {

                /** BatchItem cell */
                cell?: number;

                /** BatchItem message */
                message?: pisched.v1.ClientMessage.$Properties;

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a BatchItem. */
            type $Shape = {
              cell?: number;
              message?: pisched.v1.ClientMessage.$Shape;
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a BatchReply.
         * @deprecated Use pisched.v1.BatchReply.$Properties instead.
         */
        interface IBatchReply extends pisched.v1.BatchReply.$Properties {
        }

        /** Represents a BatchReply. */
        class BatchReply {

            /**
             * Constructs a new BatchReply.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.BatchReply.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** BatchReply replies. */
            replies: pisched.v1.ServerMessage[];

            /**
             * Encodes the specified BatchReply message. Does not implicitly {@link pisched.v1.BatchReply.verify|verify} messages.
             * @param message BatchReply message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.BatchReply.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified BatchReply message, length delimited. Does not implicitly {@link pisched.v1.BatchReply.verify|verify} messages.
             * @param message BatchReply message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.BatchReply.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a BatchReply message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape} BatchReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape;

            /**
             * Decodes a BatchReply message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape} BatchReply
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.BatchReply & pisched.v1.BatchReply.$Shape;
        }

        namespace BatchReply {

            /** Properties of a BatchReply. */
            interface $Properties {

                /** BatchReply replies */
                replies?: pisched.v1.ServerMessage.$Properties[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a BatchReply. */
            type $Shape = {
              replies?: pisched.v1.ServerMessage.$Shape[];
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a Configure.
         * @deprecated Use pisched.v1.Configure.$Properties instead.
         */
        interface IConfigure extends pisched.v1.Configure.$Properties {
        }

        /** Represents a Configure. */
        class Configure {

            /**
             * Constructs a new Configure.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Configure.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Configure rule. */
            rule: string;

            /** Configure slotSeconds. */
            slotSeconds: (number|null);

            /** Configure rateTable. */
            rateTable: string;

            /** Configure bandwidthHz. */
            bandwidthHz: (number|null);

            /** Configure ratesBps. */
            ratesBps: number[];

            /** Configure classes. */
            classes: pisched.v1.UserClass[];

            /** Configure seed. */
            seed: number;

            /** Configure kappa. */
            kappa: number;

            /** Configure beta. */
            beta: (number|null);

            /** Configure pfWindowSlots. */
            pfWindowSlots: (number|null);

            /** Configure staleSeconds. */
            staleSeconds: (number|null);

            /** Configure expirySeconds. */
            expirySeconds: (number|null);

            /** Configure memorySeconds. */
            memorySeconds: (number|null);

            /** Configure maxWaitSeconds. */
            maxWaitSeconds: (number|null);

            /** Configure bands. */
            bands: (number|null);

            /** Configure sharedMcs. */
            sharedMcs: boolean;

            /** Configure burstGapSeconds. */
            burstGapSeconds: (number|null);

            /** Configure slices. */
            slices: pisched.v1.Slice[];

            /**
             * Encodes the specified Configure message. Does not implicitly {@link pisched.v1.Configure.verify|verify} messages.
             * @param message Configure message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Configure.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Configure message, length delimited. Does not implicitly {@link pisched.v1.Configure.verify|verify} messages.
             * @param message Configure message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Configure.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Configure message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Configure & pisched.v1.Configure.$Shape} Configure
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Configure & pisched.v1.Configure.$Shape;

            /**
             * Decodes a Configure message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Configure & pisched.v1.Configure.$Shape} Configure
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Configure & pisched.v1.Configure.$Shape;
        }

        namespace Configure {

            /** Properties of a Configure. */
            interface $Properties {

                /** Configure rule */
                rule?: string;

                /** Configure slotSeconds */
                slotSeconds?: (number|null);

                /** Configure rateTable */
                rateTable?: string;

                /** Configure bandwidthHz */
                bandwidthHz?: (number|null);

                /** Configure ratesBps */
                ratesBps?: number[];

                /** Configure classes */
                classes?: pisched.v1.UserClass.$Properties[];

                /** Configure seed */
                seed?: number;

                /** Configure kappa */
                kappa?: number;

                /** Configure beta */
                beta?: (number|null);

                /** Configure pfWindowSlots */
                pfWindowSlots?: (number|null);

                /** Configure staleSeconds */
                staleSeconds?: (number|null);

                /** Configure expirySeconds */
                expirySeconds?: (number|null);

                /** Configure memorySeconds */
                memorySeconds?: (number|null);

                /** Configure maxWaitSeconds */
                maxWaitSeconds?: (number|null);

                /** Configure bands */
                bands?: (number|null);

                /** Configure sharedMcs */
                sharedMcs?: boolean;

                /** Configure burstGapSeconds */
                burstGapSeconds?: (number|null);

                /** Configure slices */
                slices?: pisched.v1.Slice.$Properties[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Configure. */
            type $Shape = {
              rule?: string;
              slotSeconds?: number|null;
              rateTable?: string;
              bandwidthHz?: number|null;
              ratesBps?: number[];
              classes?: pisched.v1.UserClass.$Shape[];
              seed?: number;
              kappa?: number;
              beta?: number|null;
              pfWindowSlots?: number|null;
              staleSeconds?: number|null;
              expirySeconds?: number|null;
              memorySeconds?: number|null;
              maxWaitSeconds?: number|null;
              bands?: number|null;
              sharedMcs?: boolean;
              burstGapSeconds?: number|null;
              slices?: pisched.v1.Slice.$Shape[];
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a Slice.
         * @deprecated Use pisched.v1.Slice.$Properties instead.
         */
        interface ISlice extends pisched.v1.Slice.$Properties {
        }

        /** Represents a Slice. */
        class Slice {

            /**
             * Constructs a new Slice.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Slice.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Slice name. */
            name: string;

            /** Slice minPercent. */
            minPercent: (number|null);

            /** Slice maxPercent. */
            maxPercent: (number|null);

            /** Slice dedicatedPercent. */
            dedicatedPercent: (number|null);

            /**
             * Encodes the specified Slice message. Does not implicitly {@link pisched.v1.Slice.verify|verify} messages.
             * @param message Slice message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Slice.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Slice message, length delimited. Does not implicitly {@link pisched.v1.Slice.verify|verify} messages.
             * @param message Slice message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Slice.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Slice message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Slice & pisched.v1.Slice.$Shape} Slice
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Slice & pisched.v1.Slice.$Shape;

            /**
             * Decodes a Slice message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Slice & pisched.v1.Slice.$Shape} Slice
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Slice & pisched.v1.Slice.$Shape;
        }

        namespace Slice {

            /** Properties of a Slice. */
            interface $Properties {

                /** Slice name */
                name?: string;

                /** Slice minPercent */
                minPercent?: (number|null);

                /** Slice maxPercent */
                maxPercent?: (number|null);

                /** Slice dedicatedPercent */
                dedicatedPercent?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Slice. */
            type $Shape = pisched.v1.Slice.$Properties;
        }

        /**
         * Properties of a UserClass.
         * @deprecated Use pisched.v1.UserClass.$Properties instead.
         */
        interface IUserClass extends pisched.v1.UserClass.$Properties {
        }

        /** Represents a UserClass. */
        class UserClass {

            /**
             * Constructs a new UserClass.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.UserClass.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** UserClass name. */
            name: string;

            /** UserClass cost. */
            cost: (number|null);

            /** UserClass meanSizeBits. */
            meanSizeBits: (number|null);

            /** UserClass probabilities. */
            probabilities: number[];

            /** UserClass gamma. */
            gamma: (number|null);

            /** UserClass gammaFrom. */
            gammaFrom: (string|null);

            /** UserClass guaranteedBps. */
            guaranteedBps: (number|null);

            /** UserClass maxBps. */
            maxBps: (number|null);

            /** UserClass delayBudgetSeconds. */
            delayBudgetSeconds: (number|null);

            /** UserClass fiveQi. */
            fiveQi: (number|null);

            /** UserClass slice. */
            slice: (string|null);

            /** UserClass gammaChoice. */
            gammaChoice?: ("gamma"|"gammaFrom");

            /**
             * Encodes the specified UserClass message. Does not implicitly {@link pisched.v1.UserClass.verify|verify} messages.
             * @param message UserClass message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.UserClass.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified UserClass message, length delimited. Does not implicitly {@link pisched.v1.UserClass.verify|verify} messages.
             * @param message UserClass message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.UserClass.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a UserClass message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.UserClass & pisched.v1.UserClass.$Shape} UserClass
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.UserClass & pisched.v1.UserClass.$Shape;

            /**
             * Decodes a UserClass message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.UserClass & pisched.v1.UserClass.$Shape} UserClass
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.UserClass & pisched.v1.UserClass.$Shape;
        }

        namespace UserClass {

            /** Properties of a UserClass. */
            interface $Properties {

                /** UserClass name */
                name?: string;

                /** UserClass cost */
                cost?: (number|null);

                /** UserClass meanSizeBits */
                meanSizeBits?: (number|null);

                /** UserClass probabilities */
                probabilities?: number[];

                /** UserClass gamma */
                gamma?: (number|null);

                /** UserClass gammaFrom */
                gammaFrom?: (string|null);

                /** UserClass guaranteedBps */
                guaranteedBps?: (number|null);

                /** UserClass maxBps */
                maxBps?: (number|null);

                /** UserClass delayBudgetSeconds */
                delayBudgetSeconds?: (number|null);

                /** UserClass fiveQi */
                fiveQi?: (number|null);

                /** UserClass slice */
                slice?: (string|null);

                /** UserClass gammaChoice */
                gammaChoice?: ("gamma"|"gammaFrom");

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Narrowed shape of a UserClass. */
            type $Shape = {
              name?: string;
              cost?: number|null;
              meanSizeBits?: number|null;
              probabilities?: number[];
              gamma?: number|null;
              gammaFrom?: string|null;
              guaranteedBps?: number|null;
              maxBps?: number|null;
              delayBudgetSeconds?: number|null;
              fiveQi?: number|null;
              slice?: string|null;
              $unknowns?: Uint8Array[];
            } & (
              ({ gammaChoice?: undefined; gamma?: null; gammaFrom?: null }|{ gammaChoice?: "gamma"; gamma: number; gammaFrom?: null }|{ gammaChoice?: "gammaFrom"; gamma?: null; gammaFrom: string })
            );
        }

        /**
         * Properties of a Configured.
         * @deprecated Use pisched.v1.Configured.$Properties instead.
         */
        interface IConfigured extends pisched.v1.Configured.$Properties {
        }

        /** Represents a Configured. */
        class Configured {

            /**
             * Constructs a new Configured.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Configured.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Configured effective. */
            effective: pisched.v1.Configure;

            /** Configured warnings. */
            warnings: string[];

            /**
             * Encodes the specified Configured message. Does not implicitly {@link pisched.v1.Configured.verify|verify} messages.
             * @param message Configured message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Configured.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Configured message, length delimited. Does not implicitly {@link pisched.v1.Configured.verify|verify} messages.
             * @param message Configured message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Configured.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Configured message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Configured & pisched.v1.Configured.$Shape} Configured
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Configured & pisched.v1.Configured.$Shape;

            /**
             * Decodes a Configured message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Configured & pisched.v1.Configured.$Shape} Configured
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Configured & pisched.v1.Configured.$Shape;
        }

        namespace Configured {

            /** Properties of a Configured. */
            interface $Properties {

                /** Configured effective */
                effective?: pisched.v1.Configure.$Properties;

                /** Configured warnings */
                warnings?: string[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Configured. */
            type $Shape = {
              effective?: pisched.v1.Configure.$Shape;
              warnings?: string[];
              $unknowns?: Uint8Array[];
            };
        }

        /**
         * Properties of a SlotReport.
         * @deprecated Use pisched.v1.SlotReport.$Properties instead.
         */
        interface ISlotReport extends pisched.v1.SlotReport.$Properties {
        }

        /** Represents a SlotReport. */
        class SlotReport {

            /**
             * Constructs a new SlotReport.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.SlotReport.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** SlotReport slot. */
            slot: number;

            /** SlotReport arrivals. */
            arrivals: pisched.v1.Arrival[];

            /** SlotReport departures. */
            departures: number[];

            /** SlotReport users. */
            users: number[];

            /** SlotReport conditions. */
            conditions: number[];

            /** SlotReport backlogBits. */
            backlogBits: number[];

            /** SlotReport bandConditions. */
            bandConditions: number[];

            /** SlotReport deliveredBits. */
            deliveredBits: number[];

            /** SlotReport costs. */
            costs: number[];

            /** SlotReport busyBands. */
            busyBands: number[];

            /** SlotReport blockedUsers. */
            blockedUsers: number[];

            /** SlotReport slices. */
            slices: pisched.v1.Slice[];

            /**
             * Encodes the specified SlotReport message. Does not implicitly {@link pisched.v1.SlotReport.verify|verify} messages.
             * @param message SlotReport message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.SlotReport.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified SlotReport message, length delimited. Does not implicitly {@link pisched.v1.SlotReport.verify|verify} messages.
             * @param message SlotReport message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.SlotReport.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a SlotReport message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape} SlotReport
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape;

            /**
             * Decodes a SlotReport message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape} SlotReport
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.SlotReport & pisched.v1.SlotReport.$Shape;
        }

        namespace SlotReport {

            /** Properties of a SlotReport. */
            interface $Properties {

                /** SlotReport slot */
                slot?: number;

                /** SlotReport arrivals */
                arrivals?: pisched.v1.Arrival.$Properties[];

                /** SlotReport departures */
                departures?: number[];

                /** SlotReport users */
                users?: number[];

                /** SlotReport conditions */
                conditions?: number[];

                /** SlotReport backlogBits */
                backlogBits?: number[];

                /** SlotReport bandConditions */
                bandConditions?: number[];

                /** SlotReport deliveredBits */
                deliveredBits?: number[];

                /** SlotReport costs */
                costs?: number[];

                /** SlotReport busyBands */
                busyBands?: number[];

                /** SlotReport blockedUsers */
                blockedUsers?: number[];

                /** SlotReport slices */
                slices?: pisched.v1.Slice.$Properties[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a SlotReport. */
            type $Shape = pisched.v1.SlotReport.$Properties;
        }

        /**
         * Properties of an Arrival.
         * @deprecated Use pisched.v1.Arrival.$Properties instead.
         */
        interface IArrival extends pisched.v1.Arrival.$Properties {
        }

        /** Represents an Arrival. */
        class Arrival {

            /**
             * Constructs a new Arrival.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Arrival.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Arrival user. */
            user: number;

            /** Arrival className. */
            className: string;

            /** Arrival cost. */
            cost: (number|null);

            /** Arrival sizeBits. */
            sizeBits: (number|null);

            /**
             * Encodes the specified Arrival message. Does not implicitly {@link pisched.v1.Arrival.verify|verify} messages.
             * @param message Arrival message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Arrival.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Arrival message, length delimited. Does not implicitly {@link pisched.v1.Arrival.verify|verify} messages.
             * @param message Arrival message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Arrival.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Arrival message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Arrival & pisched.v1.Arrival.$Shape} Arrival
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Arrival & pisched.v1.Arrival.$Shape;

            /**
             * Decodes an Arrival message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Arrival & pisched.v1.Arrival.$Shape} Arrival
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Arrival & pisched.v1.Arrival.$Shape;
        }

        namespace Arrival {

            /** Properties of an Arrival. */
            interface $Properties {

                /** Arrival user */
                user?: number;

                /** Arrival className */
                className?: string;

                /** Arrival cost */
                cost?: (number|null);

                /** Arrival sizeBits */
                sizeBits?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Arrival. */
            type $Shape = pisched.v1.Arrival.$Properties;
        }

        /**
         * Properties of a Decision.
         * @deprecated Use pisched.v1.Decision.$Properties instead.
         */
        interface IDecision extends pisched.v1.Decision.$Properties {
        }

        /** Represents a Decision. */
        class Decision {

            /**
             * Constructs a new Decision.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Decision.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Decision slot. */
            slot: number;

            /** Decision grants. */
            grants: pisched.v1.Grant[];

            /**
             * Encodes the specified Decision message. Does not implicitly {@link pisched.v1.Decision.verify|verify} messages.
             * @param message Decision message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Decision.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Decision message, length delimited. Does not implicitly {@link pisched.v1.Decision.verify|verify} messages.
             * @param message Decision message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Decision.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Decision message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Decision & pisched.v1.Decision.$Shape} Decision
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Decision & pisched.v1.Decision.$Shape;

            /**
             * Decodes a Decision message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Decision & pisched.v1.Decision.$Shape} Decision
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Decision & pisched.v1.Decision.$Shape;
        }

        namespace Decision {

            /** Properties of a Decision. */
            interface $Properties {

                /** Decision slot */
                slot?: number;

                /** Decision grants */
                grants?: pisched.v1.Grant.$Properties[];

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Decision. */
            type $Shape = pisched.v1.Decision.$Properties;
        }

        /**
         * Properties of a Grant.
         * @deprecated Use pisched.v1.Grant.$Properties instead.
         */
        interface IGrant extends pisched.v1.Grant.$Properties {
        }

        /** Represents a Grant. */
        class Grant {

            /**
             * Constructs a new Grant.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Grant.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Grant user. */
            user: number;

            /** Grant condition. */
            condition: number;

            /** Grant rateBps. */
            rateBps: number;

            /** Grant index. */
            index: number;

            /** Grant band. */
            band: (number|null);

            /**
             * Encodes the specified Grant message. Does not implicitly {@link pisched.v1.Grant.verify|verify} messages.
             * @param message Grant message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Grant.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Grant message, length delimited. Does not implicitly {@link pisched.v1.Grant.verify|verify} messages.
             * @param message Grant message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Grant.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes a Grant message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Grant & pisched.v1.Grant.$Shape} Grant
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Grant & pisched.v1.Grant.$Shape;

            /**
             * Decodes a Grant message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Grant & pisched.v1.Grant.$Shape} Grant
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Grant & pisched.v1.Grant.$Shape;
        }

        namespace Grant {

            /** Properties of a Grant. */
            interface $Properties {

                /** Grant user */
                user?: number;

                /** Grant condition */
                condition?: number;

                /** Grant rateBps */
                rateBps?: number;

                /** Grant index */
                index?: number;

                /** Grant band */
                band?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of a Grant. */
            type $Shape = pisched.v1.Grant.$Properties;
        }

        /**
         * Properties of an Error.
         * @deprecated Use pisched.v1.Error.$Properties instead.
         */
        interface IError extends pisched.v1.Error.$Properties {
        }

        /** Represents an Error. */
        class Error {

            /**
             * Constructs a new Error.
             * @param [properties] Properties to set
             */
            constructor(properties?: pisched.v1.Error.$Properties);

            /** Unknown fields preserved while decoding when enabled */
            $unknowns?: Uint8Array[];

            /** Error code. */
            code: pisched.v1.ErrorCode;

            /** Error message. */
            message: string;

            /** Error slot. */
            slot: number;

            /** Error status. */
            status: (number|null);

            /**
             * Encodes the specified Error message. Does not implicitly {@link pisched.v1.Error.verify|verify} messages.
             * @param message Error message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encode(message: pisched.v1.Error.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Encodes the specified Error message, length delimited. Does not implicitly {@link pisched.v1.Error.verify|verify} messages.
             * @param message Error message or plain object to encode
             * @param [writer] Writer to encode to
             * @returns Writer
             */
            static encodeDelimited(message: pisched.v1.Error.$Properties, writer?: $protobuf.Writer): $protobuf.Writer;

            /**
             * Decodes an Error message from the specified reader or buffer.
             * @param reader Reader or buffer to decode from
             * @param [length] Message length if known beforehand
             * @returns {pisched.v1.Error & pisched.v1.Error.$Shape} Error
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decode(reader: ($protobuf.Reader|Uint8Array), length?: number): pisched.v1.Error & pisched.v1.Error.$Shape;

            /**
             * Decodes an Error message from the specified reader or buffer, length delimited.
             * @param reader Reader or buffer to decode from
             * @returns {pisched.v1.Error & pisched.v1.Error.$Shape} Error
             * @throws {Error} If the payload is not a reader or valid buffer
             * @throws {$protobuf.util.ProtocolError} If required fields are missing
             */
            static decodeDelimited(reader: ($protobuf.Reader|Uint8Array)): pisched.v1.Error & pisched.v1.Error.$Shape;
        }

        namespace Error {

            /** Properties of an Error. */
            interface $Properties {

                /** Error code */
                code?: pisched.v1.ErrorCode;

                /** Error message */
                message?: string;

                /** Error slot */
                slot?: number;

                /** Error status */
                status?: (number|null);

                /** Unknown fields preserved while decoding when enabled */
                $unknowns?: Uint8Array[];
            }

            /** Shape of an Error. */
            type $Shape = pisched.v1.Error.$Properties;
        }

        /** ErrorCode enum. */
        enum ErrorCode {

            /** ERROR_CODE_UNSPECIFIED value */
            ERROR_CODE_UNSPECIFIED = 0,

            /** ERROR_CODE_MALFORMED value */
            ERROR_CODE_MALFORMED = 1,

            /** ERROR_CODE_INVALID_CONFIGURE value */
            ERROR_CODE_INVALID_CONFIGURE = 2,

            /** ERROR_CODE_INVALID_REPORT value */
            ERROR_CODE_INVALID_REPORT = 3,

            /** ERROR_CODE_LIMIT_EXCEEDED value */
            ERROR_CODE_LIMIT_EXCEEDED = 4,

            /** ERROR_CODE_CELL_UNAVAILABLE value */
            ERROR_CODE_CELL_UNAVAILABLE = 5,

            /** ERROR_CODE_RULE_FAILED value */
            ERROR_CODE_RULE_FAILED = 6
        }
    }
}
