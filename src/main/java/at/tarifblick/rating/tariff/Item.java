package at.tarifblick.rating.tariff;

import at.tarifblick.rating.usage.Service;

/** The columns of a price table. */
public enum Item {
    CALL,
    CALL_IN,
    FAX,
    SMS,
    MMS,
    MMS_IN,
    REPORT,
    DATA;

    public Service service() {
        return switch (this) {
            case CALL, CALL_IN -> Service.CALL;
            case FAX -> Service.FAX;
            case SMS -> Service.SMS;
            case MMS, MMS_IN -> Service.MMS;
            case REPORT -> Service.REPORT;
            case DATA -> Service.DATA;
        };
    }
}
